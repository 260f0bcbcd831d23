#include "cli/command.h"

#include "config/names.h"

const fs_command *fs_find_command(const fs_call *call, const char *name)
{
    const fs_command *command = call->commands;
    while (command->name && !fs_same_name(command->name, name))
        command++;
    return command->name ? command : NULL;
}
