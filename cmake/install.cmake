# What `cmake --install` copies, and the Debian package that CPack makes of it. No installed file holds the prefix, so
# an installation can be moved.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(staged ${PROJECT_BINARY_DIR}/package)
set(data ${CMAKE_INSTALL_DATADIR})

# A run path is set only for an LLVM outside the system's folders. Debian's own folder for LLVM holds links from a -dev
# package, through which dpkg-shlibdeps would miss the dependency.
find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19)
get_target_property(llvm_library LLVM LOCATION)
file(REAL_PATH ${llvm_library} llvm_library)
cmake_path(GET llvm_library PARENT_PATH llvm_folder)
set_target_properties(wgc wgc_embed PROPERTIES BUILD_WITH_INSTALL_RPATH ON)
if(NOT llvm_folder IN_LIST CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES)
  set_property(TARGET wgc wgc_embed APPEND PROPERTY INSTALL_RPATH ${llvm_folder})
endif()

# For hosts: wgc::wgc is the command, wgc::api the headers, and wgc::compiler libwgc.
add_library(wgc_api INTERFACE)
set_target_properties(wgc_api PROPERTIES EXPORT_NAME api)
set_target_properties(wgc_embed PROPERTIES EXPORT_NAME compiler)
install(TARGETS wgc wgc_api wgc_embed EXPORT wgc_targets INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES runtime/include/wgc.h embed/include/wgc_compiler.h TYPE INCLUDE)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/wgc)
write_basic_package_version_file(${staged}/wgc-config-version.cmake COMPATIBILITY SameMajorVersion)
install(EXPORT wgc_targets NAMESPACE wgc:: FILE wgc-targets.cmake DESTINATION ${package_folder})
install(FILES cmake/package/wgc-config.cmake ${staged}/wgc-config-version.cmake DESTINATION ${package_folder})

file(RELATIVE_PATH libraries_to_headers ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/package/wgc.pc.in ${staged}/wgc.pc @ONLY)
install(FILES ${staged}/wgc.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(FILES README.md NOTICE TYPE DOC)
install(DIRECTORY docs TYPE DOC)
install(DIRECTORY assets examples DESTINATION ${data}/wgc PATTERN __pycache__ EXCLUDE)

# Installs what `wgc ARGN` prints.
function(wgc_install_printed name destination)
  add_custom_command(OUTPUT ${staged}/${name} COMMAND wgc ${ARGN} > ${staged}/${name} DEPENDS wgc VERBATIM)
  target_sources(wgc_reference PRIVATE ${staged}/${name})
  install(FILES ${staged}/${name} DESTINATION ${destination})
endfunction()

if(NOT CMAKE_CROSSCOMPILING)
  add_custom_target(wgc_reference ALL)
  wgc_install_printed(wgc.1 ${CMAKE_INSTALL_MANDIR}/man1 --man-page)
  wgc_install_printed(wgc.bash ${data}/bash-completion/completions --completion bash)
  wgc_install_printed(_wgc ${data}/zsh/vendor-completions --completion zsh)
  wgc_install_printed(wgc.fish ${data}/fish/vendor_completions.d --completion fish)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The wgc maintainers <maintainers@wgc.invalid>" CACHE STRING "The package's Maintainer")
set(CPACK_PACKAGE_DESCRIPTION "wgc compiles the JSON graphs of Hytale's world generator into a native library
that a server loads through a small C API. This package has the command, the
compiler as a library, the headers, the manual and a demo world.")
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE
                                                WORLD_READ WORLD_EXECUTE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION devel)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS_POLICY ">=")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS openmpi-bin)
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_SOURCE_DIR}/cmake/package/cpack.cmake)
include(CPack)
