# One test a file. They are in Python because they only run programs, and so cost no time to build.
find_package(Python3 3.11 REQUIRED COMPONENTS Interpreter)

file(GLOB files CONFIGURE_DEPENDS test_*.py)
foreach(file ${files})
  get_filename_component(module ${file} NAME_WE)
  string(REGEX REPLACE "^test_" "cli: " name ${module})
  add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest ${module}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "WGC=$<TARGET_FILE:wgc>;CC=${CMAKE_C_COMPILER};WGC_CACHE_DIR=${PROJECT_BINARY_DIR}/code_cache")
endforeach()
