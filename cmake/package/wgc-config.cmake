# The CMake package of wgc.
#
#   wgc::wgc        the command
#   wgc::api        the headers, for a host that loads a world.so
#   wgc::compiler   libwgc, for a host that compiles worlds itself
if(CMAKE_VERSION VERSION_LESS 3.20)
  set(wgc_FOUND FALSE)
  set(wgc_NOT_FOUND_MESSAGE "The package of wgc needs CMake 3.20 or later.")
  return()
endif()
include("${CMAKE_CURRENT_LIST_DIR}/wgc-targets.cmake")

# wgc_add_world(NAME WORLD file-or-id [PACKS pack...] [OPTIONS option...])
#
# Builds NAME.so in the current binary folder, and again when a source changes. Link to the target NAME, or load the
# file that its property WGC_LIBRARY names. OPTIONS go to `wgc compile`.
function(wgc_add_world name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" WORLD "PACKS;OPTIONS")
  if(NOT DEFINED arg_WORLD OR DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "Usage: wgc_add_world(NAME WORLD file-or-id [PACKS pack...] [OPTIONS option...])")
  endif()

  set(watched ${arg_PACKS})
  get_filename_component(world_file "${arg_WORLD}" ABSOLUTE)
  if(world_file MATCHES "^(.*\\.(zip|jar|ZIP|JAR))/")  # a file inside an archive changes with it
    list(APPEND watched "${CMAKE_MATCH_1}")
  endif()
  if(EXISTS "${world_file}" AND NOT IS_DIRECTORY "${world_file}")
    list(APPEND watched "${world_file}")
    if(world_file MATCHES "^(.*/Server)/HytaleGenerator/")  # a file inside a pack brings the pack with it
      list(APPEND watched "${CMAKE_MATCH_1}")
    endif()
  endif()
  set(sources "")
  foreach(path ${watched})
    get_filename_component(files "${path}" ABSOLUTE)
    if(IS_DIRECTORY "${files}")
      file(GLOB_RECURSE files CONFIGURE_DEPENDS "${files}/*.json" "${files}/*.png")
    endif()
    list(APPEND sources ${files})
  endforeach()
  # The list is a source too, so that removing a file counts as a change.
  set(source_list "${CMAKE_CURRENT_BINARY_DIR}/${name}.sources")
  file(CONFIGURE OUTPUT "${source_list}" CONTENT "@sources@" @ONLY)

  set(library "${CMAKE_CURRENT_BINARY_DIR}/${name}.so")
  list(TRANSFORM arg_PACKS PREPEND --pack=)
  add_custom_command(OUTPUT "${library}"
                     COMMAND wgc::wgc compile "${arg_WORLD}" ${arg_PACKS} ${arg_OPTIONS} -o "${library}"
                     DEPENDS wgc::wgc ${sources} "${source_list}"
                     WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
                     COMMENT "Compiling the world ${name}.so" VERBATIM)
  add_custom_target(${name}_compile ALL DEPENDS "${library}")

  # A world.so has no soname. Linked by its path, it would be looked for at that path for ever.
  add_library(${name} INTERFACE)
  add_dependencies(${name} ${name}_compile)
  target_link_directories(${name} INTERFACE "${CMAKE_CURRENT_BINARY_DIR}")
  target_link_libraries(${name} INTERFACE wgc::api "-l:${name}.so")
  set_target_properties(${name} PROPERTIES WGC_LIBRARY "${library}")
endfunction()
