// Loads all the plugins that are named, calls them, and unloads them. Then it does so again.
#include <dlfcn.h>

#include <iostream>
#include <vector>

int main(int argc, char** argv) {
  for (int round = 0; round < 2; ++round) {
    std::vector<void*> plugins;
    for (int n = 1; n < argc; ++n) {
      plugins.push_back(dlopen(argv[n], RTLD_NOW));
      void* entry = plugins.back() == nullptr ? nullptr : dlsym(plugins.back(), "first_fault");
      const char* fault =
          entry == nullptr ? dlerror() : reinterpret_cast<const char* (*)()>(entry)();
      if (fault != nullptr) {
        std::cerr << argv[n] << ": " << fault << '\n';
        return 1;
      }
    }
    for (void* plugin : plugins) dlclose(plugin);
  }
}
