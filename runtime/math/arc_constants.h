// The constants of fdlibm's acos and asin (see NOTICE), for the scalar and the vector form.
#pragma once

#include <array>
#include <cstdint>

namespace wgc::arc {

inline constexpr double pi = 3.141592653589793;
inline constexpr double half_pi = 1.5707963267948966;
inline constexpr double half_pi_tail = 6.123233995736766e-17;

// asin(x) is about x + x R(x^2) for |x| <= 0.5, where R(t) = t p(t) / (1 + t q(t)). Lowest powers first.
inline constexpr std::array<double, 6> p = {0.16666666666666666,  -0.3255658186224009,   0.20121253213486293,
                                            -0.04005553450067941, 0.0007915349942898145, 3.479331075960212e-05};
inline constexpr std::array<double, 4> q = {-2.403394911734414, 2.0209457602335057, -0.6882839716054533,
                                            0.07703815055590194};

// Keeps so few bits of a double that its square is exact.
inline constexpr std::uint64_t head_bits = 0xFFFFFFFF00000000;

}  // namespace wgc::arc
