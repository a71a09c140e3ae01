# A user's project. The test copies it next to the installed examples.
cmake_minimum_required(VERSION 3.20)
project(hosts C)
find_package(wgc 1.0 REQUIRED)

wgc_add_world(hills WORLD hills.json)
add_executable(host host.c)
target_link_libraries(host PRIVATE hills)

wgc_add_world(demo WORLD Demo PACKS assets OPTIONS --cpu native --no-props)

add_executable(embed embed.c)
target_link_libraries(embed PRIVATE wgc::compiler)
