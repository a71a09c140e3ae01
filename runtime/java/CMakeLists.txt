# FindJava stops at the first JDK that it sees, and Debian 12's default is too old for the foreign function API.
function(wgc_check_javac accepted javac)
  execute_process(COMMAND ${javac} --version OUTPUT_VARIABLE version ERROR_QUIET)
  if(NOT version MATCHES "javac ([0-9]+)" OR CMAKE_MATCH_1 LESS 22)
    set(${accepted} FALSE PARENT_SCOPE)
  endif()
endfunction()

file(GLOB jdks /usr/lib/jvm/*)
find_program(WGC_JAVAC javac HINTS ENV JAVA_HOME PATHS ${jdks} PATH_SUFFIXES bin VALIDATOR wgc_check_javac
             DOC "The compiler of JDK 22 or later; OFF leaves out the Java library")
if(NOT WGC_JAVAC)
  message(STATUS "No JDK 22 or later: leaving out the Java library")
  return()
endif()
file(REAL_PATH ${WGC_JAVAC} javac)
cmake_path(GET javac PARENT_PATH jdk_programs)
set(WGC_JAVA ${jdk_programs}/java CACHE INTERNAL "")

# Makes NAME.jar at the top of the build folder, and a target NAME_jar.
function(wgc_add_jar name)
  cmake_parse_arguments(PARSE_ARGV 1 jar "" "MANIFEST" "SOURCES;CLASS_PATH")
  cmake_path(REPLACE_FILENAME WGC_JAVA jar OUTPUT_VARIABLE archiver)
  set(classes ${CMAKE_CURRENT_BINARY_DIR}/${name}_classes)
  set(output ${PROJECT_BINARY_DIR}/${name}.jar)
  set(class_path ${classes} ${jar_CLASS_PATH}) # never empty, so that javac ignores CLASSPATH
  list(JOIN class_path ":" class_path)
  list(TRANSFORM jar_MANIFEST PREPEND --manifest=)
  add_custom_command(
    OUTPUT ${output}
    COMMAND ${CMAKE_COMMAND} -E rm -rf ${classes}
    COMMAND ${CMAKE_COMMAND} -E make_directory ${classes}
    COMMAND ${WGC_JAVAC} --release 22 -Xlint:all -Xdoclint:all,-missing -Werror -g -cp ${class_path}
            -d ${classes} ${jar_SOURCES}
    # A fixed date makes the jar reproducible.
    COMMAND ${archiver} --create --file=${output} --date=2000-01-01T00:00:00Z ${jar_MANIFEST} -C ${classes} .
    DEPENDS ${jar_SOURCES} ${jar_CLASS_PATH}
    VERBATIM)
  add_custom_target(${name}_jar ALL DEPENDS ${output})
endfunction()

file(GLOB sources CONFIGURE_DEPENDS wgc/*.java)
wgc_add_jar(wgc SOURCES ${sources} MANIFEST ${CMAKE_CURRENT_SOURCE_DIR}/manifest.txt)
install(FILES ${PROJECT_BINARY_DIR}/wgc.jar DESTINATION share/java)
