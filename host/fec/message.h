/* A frame's random data. */
#ifndef FS_FEC_MESSAGE_H
#define FS_FEC_MESSAGE_H

#include "link/recipe.h"

void fs_message_stage(unsigned bits, fs_recipe *recipe);

#endif
