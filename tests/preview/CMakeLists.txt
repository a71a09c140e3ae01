# Debian installs Selenium for its own Python, which need not be the first on the PATH.
find_program(WGC_SELENIUM_PYTHON python3 HINTS /usr/bin)

set(environment WGC=$<TARGET_FILE:wgc> WGC_CACHE_DIR=${PROJECT_BINARY_DIR}/code_cache
                PYTHONPATH=${PROJECT_SOURCE_DIR}/tests/cli)
foreach(name server saving page)
  add_test(NAME "preview: ${name}" COMMAND ${WGC_SELENIUM_PYTHON} -B -m unittest test_${name}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties("preview: ${name}" PROPERTIES ENVIRONMENT "${environment}"
                       SKIP_REGULAR_EXPRESSION "OK \\(skipped")
endforeach()
