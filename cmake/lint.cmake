# The target lint_inputs: what tools/lint needs built before it can run clang-tidy.
find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19)

# It links with nothing, as its symbols come from the clang-tidy that loads it.
add_library(tidy_plugin MODULE EXCLUDE_FROM_ALL tools/tidy/skip_system_headers.cpp)
target_include_directories(tidy_plugin SYSTEM PRIVATE ${LLVM_INCLUDE_DIRS})
target_compile_options(tidy_plugin PRIVATE -O0)
set_target_properties(tidy_plugin PROPERTIES PREFIX "" CXX_VISIBILITY_PRESET default)

# The tests compile the examples as a user would. This target only gives them an entry in compile_commands.json.
file(GLOB example_sources CONFIGURE_DEPENDS examples/*.c examples/*.cpp)
add_library(example_hosts OBJECT EXCLUDE_FROM_ALL ${example_sources})
target_include_directories(example_hosts PRIVATE runtime/include embed/include)

get_property(header_sets GLOBAL PROPERTY WGC_HEADER_SETS)
add_custom_target(lint_inputs)
add_dependencies(lint_inputs tidy_plugin ${header_sets})
