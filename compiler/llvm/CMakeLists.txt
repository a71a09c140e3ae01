find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19)
find_package(LLD REQUIRED CONFIG PATHS ${LLVM_LIBRARY_DIR}/cmake/lld NO_DEFAULT_PATH)

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(wgc_llvm STATIC ${sources})
target_include_directories(wgc_llvm SYSTEM PRIVATE ${LLVM_INCLUDE_DIRS} ${LLD_INCLUDE_DIRS})
target_link_libraries(wgc_llvm PUBLIC wgc_compiler PRIVATE lldELF lldCommon LLVM xxhash ${CMAKE_DL_LIBS})
wgc_precompile_headers(llvm <llvm/IR/IRBuilder.h> <llvm/IR/Module.h>)
target_include_directories(llvm_headers SYSTEM PRIVATE ${LLVM_INCLUDE_DIRS})
wgc_use_headers(wgc_llvm llvm)

# The copy has a name that is known now, which OBJECT_DEPENDS needs.
set(archive ${CMAKE_CURRENT_BINARY_DIR}/shipped_runtime.a)
# ccache in depend mode overlooks .incbin, but not a header that holds the archive's checksum in a comment.
set(checksum ${CMAKE_CURRENT_BINARY_DIR}/shipped_runtime_checksum.h)
add_custom_command(OUTPUT ${archive} ${checksum} DEPENDS $<TARGET_FILE:wgc_shipped_runtime> VERBATIM
                   COMMAND ${CMAKE_COMMAND} -E copy $<TARGET_FILE:wgc_shipped_runtime> ${archive}
                   COMMAND ${CMAKE_COMMAND} -E echo_append "// " > ${checksum}
                   COMMAND ${CMAKE_COMMAND} -E sha256sum ${archive} >> ${checksum})
set_source_files_properties(shipped_runtime.cpp PROPERTIES OBJECT_DEPENDS "${archive};${checksum}"
                            COMPILE_OPTIONS "--include=${checksum}"
                            COMPILE_DEFINITIONS WGC_RUNTIME_ARCHIVE="${archive}")
