// One prop stage on one patch.
//
// By definition each tile of 8 x 8 columns finds its own positions and runs their props on its own. A tree is then
// scanned by every tile that it might touch, and a dense field is asked for the window of the largest tree. Where the
// compiler has shown that the tiles cannot tell, a field is instead asked once, for just the columns from which its
// own props reach the patch, and a prop runs once for all tiles.
#pragma once

#include "runtime/patch.h"
#include "runtime/world.h"

namespace wgc {

Patch place_props(Worker& worker, Index stage, Spot patch);

}  // namespace wgc
