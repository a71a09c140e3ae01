// The elementary functions, with the same bits on every machine.
//
// pow, sin and cos are computed to about 100 bits and rounded once. That is the correctly rounded result unless the
// true one lies closer than this to the middle between two doubles, without being on it: by chance, one in 2^40 at
// most.
#pragma once

#include "runtime/cpu.h"
#include "runtime/lanes.h"

namespace wgc {

// -pow(-base, exponent) for a negative base, else pow(base, exponent). Special values are C's, but as in Java
// 1 to an infinite power is NaN.
double signed_pow(double base, double exponent);

double exact_sin(double angle);
double exact_cos(double angle);

// The results of fdlibm 5.3, which Java prescribes. They are not always correctly rounded.
double exact_acos(double x);
double exact_asin(double x);

// The same functions on lanes. Outputs must not alias inputs, and their lanes outside the mask may be overwritten.
struct MathRoutines {
  void (*signed_pow)(double exponent, Mask, const Lanes& base, Lanes& out);
  void (*cos)(Mask, const Lanes&, Lanes& out);
  void (*acos)(Mask, const Lanes&, Lanes& out);
};

template <CpuLevel>
const MathRoutines& math_routines();

}  // namespace wgc
