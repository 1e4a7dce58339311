// All of skewfactor: factorizations and zeros of polynomials over noncommutative algebras.
//
// Like GiNaC itself, nothing here may be used from two threads at once.
#pragma once

#include <skewfactor/archive.h>
#include <skewfactor/clifford.h>
#include <skewfactor/deadline.h>
#include <skewfactor/element.h>
#include <skewfactor/errors.h>
#include <skewfactor/isomorphism.h>
#include <skewfactor/kinds.h>
#include <skewfactor/kinematics.h>
#include <skewfactor/linkage.h>
#include <skewfactor/motion.h>
#include <skewfactor/parse.h>
#include <skewfactor/polynomial.h>
#include <skewfactor/rrmf.h>
#include <skewfactor/similarity.h>
#include <skewfactor/solve.h>
