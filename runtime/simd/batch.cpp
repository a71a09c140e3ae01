#include "runtime/simd/batch.h"

#include "runtime/simd/batch_lanes.h"
#include "runtime/simd/batch_nearest.h"
#include "runtime/simd/batch_terrain.h"

namespace wgc {

template <CpuLevel>
const BatchRoutines& batch_routines() {
  using namespace WGC_TARGET_NAME::batch;
  static constexpr BatchRoutines routines{
      compress,    expand,          equal_to,    curve,       WGC_TARGET_NAME::batch::curve_range,
      within,      extent,          shortlist,   nearest,     add_to_blend,
      blend_signs, lower_distances, fill_layers, make_palette};
  return routines;
}

template const BatchRoutines& batch_routines<WGC_TARGET_NAME::level>();

}  // namespace wgc
