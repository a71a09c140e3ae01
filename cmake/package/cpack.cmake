# Read by cpack itself. Only the module in lib/wgc needs Open MPI, and only under mpirun, so it is no dependency. CPack
# has no variable for the options of dpkg-shlibdeps, but takes them as part of the command.
set(SHLIBDEPS_EXECUTABLE dpkg-shlibdeps -xlibopenmpi3 -xlibopenmpi3t64 -xlibopenmpi40)
