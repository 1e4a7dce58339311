#!/usr/bin/env bash
# The command line, with skewfactor on the PATH.
set -e
skewfactor factor 't^2-(2*i+j+2)*t+2*i+j+2*k+1'
skewfactor factor --json '(t-i)*(t-2*j)'
skewfactor factor --count '(t-i)*(t-2*j)*(t-3*k)*(t-1-i)*(t-2-j)'
skewfactor zeros --side left '(t^2+1)*(t-2)^2*(t-1-j)'
skewfactor zeros --digits 20 't^2+i*t+j+2'
skewfactor factor --algebra S --explain 't^2-(i+j)*t-k'
