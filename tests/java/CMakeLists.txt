add_library(later_world MODULE later_world.c)
target_include_directories(later_world PRIVATE ${PROJECT_SOURCE_DIR}/runtime/include)
set_target_properties(later_world PROPERTIES WGC_PLAIN ON LINK_OPTIONS "") # the JVM has no sanitizer runtime

file(GLOB sources CONFIGURE_DEPENDS *.java)
if(WGC_JAVAC)
  find_file(WGC_JUNIT junit4.jar PATHS /usr/share/java REQUIRED)
  wgc_add_jar(java_tests SOURCES ${sources} CLASS_PATH ${PROJECT_BINARY_DIR}/wgc.jar ${WGC_JUNIT})
  add_dependencies(java_tests_jar wgc_jar later_world)
endif()

set(environment WGC=$<TARGET_FILE:wgc> WGC_SOURCE_DIR=${PROJECT_SOURCE_DIR}
                WGC_CACHE_DIR=${PROJECT_BINARY_DIR}/code_cache WGC_LATER_WORLD=$<TARGET_FILE:later_world>)
list(FILTER sources INCLUDE REGEX "Test\\.java$")
foreach(source ${sources})
  get_filename_component(class ${source} NAME_WE)
  set(name "java: ${class}")
  if(WGC_JAVAC)
    add_test(NAME ${name} COMMAND ${WGC_JAVA} --enable-native-access=ALL-UNNAMED
             -cp ${PROJECT_BINARY_DIR}/java_tests.jar:${PROJECT_BINARY_DIR}/wgc.jar:${WGC_JUNIT}
             org.junit.runner.JUnitCore ${class})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}")
  else()
    add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo "There is no JDK 22 or later.")
    set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION "no JDK")
  endif()
endforeach()
