#include "module.h"

#include <mpi.h>

namespace {

constexpr int tag = 0;

void start(int* rank, int* size) {
  int provided = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
  MPI_Comm_rank(MPI_COMM_WORLD, rank);
  MPI_Comm_size(MPI_COMM_WORLD, size);
}

void send(int to, const void* bytes, int size) { MPI_Send(bytes, size, MPI_BYTE, to, tag, MPI_COMM_WORLD); }

// A blocking receive would spin, on a core that the generating threads need.
int try_receive(void* bytes, int size) {
  int waiting = 0;
  MPI_Status status;
  MPI_Iprobe(MPI_ANY_SOURCE, tag, MPI_COMM_WORLD, &waiting, &status);
  if (waiting == 0) return -1;
  MPI_Recv(bytes, size, MPI_BYTE, status.MPI_SOURCE, tag, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
  return status.MPI_SOURCE;
}

void stop() { MPI_Finalize(); }

}  // namespace

extern "C" [[gnu::visibility("default")]] const wgc::tools::regions::MpiModule wgc_mpi_module_1{start, send,
                                                                                                try_receive, stop};
