#pragma once

// Keeps the body of a long loop in a function of its own. A browser first runs WebAssembly unoptimised, and switches
// to the optimised code only between calls.
#define PARSELAB_HOT __attribute__((noinline))
