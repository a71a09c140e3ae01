// The little that wgc needs of MPI. It is a module of its own, so that wgc starts without libmpi.
// Only the thread that called `start` may use it. An error in MPI ends the whole job.
#pragma once

namespace wgc::tools::regions {

struct MpiModule {
  void (*start)(int* rank, int* size);
  void (*send)(int to, const void* bytes, int size);
  int (*try_receive)(void* bytes, int size);  // the sender, or -1 if no message is waiting
  void (*stop)();
};

inline constexpr const char* mpi_module_file = "wgc-mpi.so";
inline constexpr const char* mpi_module_symbol = "wgc_mpi_module_1";

}  // namespace wgc::tools::regions
