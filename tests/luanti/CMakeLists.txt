find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)

add_test(NAME "luanti: mapgen" COMMAND Python3::Interpreter -B -m unittest test_mapgen
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set(environment WGC=$<TARGET_FILE:wgc> WGC_CACHE_DIR=${PROJECT_BINARY_DIR}/code_cache
                PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli)
set_tests_properties("luanti: mapgen" PROPERTIES ENVIRONMENT "${environment}" SKIP_REGULAR_EXPRESSION "OK \\(skipped")
