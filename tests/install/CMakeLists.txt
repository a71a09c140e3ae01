# A host that is not instrumented cannot link with a libwgc that is.
if(WGC_SANITIZE)
  return()
endif()
find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)

set(environment WGC_BUILD=${PROJECT_BINARY_DIR} WGC=$<TARGET_FILE:wgc> CC=${CMAKE_C_COMPILER}
                WGC_CACHE_DIR=${PROJECT_BINARY_DIR}/code_cache PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli)
foreach(name prefix package reference)
  add_test(NAME "install: ${name}" COMMAND Python3::Interpreter -B -m unittest test_${name}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties("install: ${name}" PROPERTIES ENVIRONMENT "${environment}")
endforeach()
