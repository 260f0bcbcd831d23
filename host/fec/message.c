#include "fec/message.h"

enum { DRAW_BITS = 128 };

void fs_message_stage(unsigned bits, fs_recipe *recipe)
{
    const unsigned words = (bits + DRAW_BITS - 1) / DRAW_BITS * (DRAW_BITS / 32);
    fs_recipe_int(recipe, "MESSAGE_WORDS", words);
    fs_recipe_array(recipe, "message", FS_UINTS, FS_OWN, words);
    fs_recipe_stage(recipe, "fec/message");
}
