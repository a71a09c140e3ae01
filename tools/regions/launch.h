// How this process was started: alone, or as one of several ranks under Open MPI's mpirun.
#pragma once

#include <cstdint>

#include "tools/regions/mpi/module.h"

namespace wgc::tools::regions {

// Null if the process is alone. Fails under mpirun if wgc has no MPI module.
const MpiModule* load_mpi_if_launched();

// One a core that this process may use, but no more than its share among the ranks on this machine.
std::uint32_t default_thread_count();

}  // namespace wgc::tools::regions
