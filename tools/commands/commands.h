// Each function declares the arguments of a subcommand and returns what it does. main.cpp lists them.
#pragma once

#include "tools/command_line.h"

namespace wgc::tools {

Action bench_command(Arguments& arguments);
Action check_command(Arguments& arguments);
Action compile_command(Arguments& arguments);
Action diff_command(Arguments& arguments);
Action dump_command(Arguments& arguments);
Action eval_command(Arguments& arguments);
Action export_command(Arguments& arguments);
Action generate_command(Arguments& arguments);
Action ir_command(Arguments& arguments);
Action layout_command(Arguments& arguments);
Action populate_command(Arguments& arguments);
Action preview_command(Arguments& arguments);
Action profile_command(Arguments& arguments);
Action render_command(Arguments& arguments);
Action schema_command(Arguments& arguments);
Action verify_command(Arguments& arguments);
Action zones_command(Arguments& arguments);

}  // namespace wgc::tools
