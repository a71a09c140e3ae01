#include "runtime/simd/noise_kernels.h"

namespace wgc {

template <CpuLevel>
const NoiseRoutines& noise_routines() {
  using namespace WGC_TARGET_NAME;
  static constexpr NoiseRoutines routines = {simplex2, simplex3, cell2, cell3, gradient_warp, mask_noise};
  return routines;
}

template const NoiseRoutines& noise_routines<WGC_TARGET_NAME::level>();

}  // namespace wgc
