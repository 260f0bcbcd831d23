/* Delay profiles: the shipped ones, and one as spreadsheets save it. */
#include "inputs/profile.h"

#include "support/suite.h"

SUITE(config_profile);

static fs_profile profile_in(const char *path, fs_arena *arena)
{
    const char *text = NULL;
    fs_profile profile = {0};
    fadesim_error error = {0};
    cr_assert(fs_read_text(path, &fs_profile_file, arena, &text, &error) == FADESIM_OK &&
                  fs_parse_profile(text, path, arena, &profile, &error) == FADESIM_OK,
              "%s", error.message);
    return profile;
}

/* The RMS delay spread, to the nearest nanosecond, stands for a profile's whole table. */
Test(config_profile, shipped_profiles)
{
    static const struct {
        const char *name;
        unsigned taps;
        double spread_ns;
    } profiles[] = {{"epa", 7, 43},    {"eva", 9, 357},   {"etu", 9, 991},   {"ped-a", 4, 46},
                    {"ped-b", 6, 633}, {"veh-a", 6, 370}, {"veh-b", 6, 4001}};
    fs_arena arena = {0};
    for (size_t i = 0; i < LENGTH(profiles); i++) {
        const fs_profile profile = profile_in(profiles[i].name, &arena);
        double moments[3] = {0};
        for (unsigned k = 0; k < 3 * profile.count; k++)
            moments[k % 3] +=
                profile.taps[k / 3].power * pow(profile.taps[k / 3].seconds * 1e9, k % 3);
        cr_expect(profile.count == profiles[i].taps, "%s", profiles[i].name);
        expect_near(moments[0], 1, 1e-12, profiles[i].name);
        expect_near(sqrt(moments[2] - moments[1] * moments[1]), profiles[i].spread_ns, 0.5,
                    profiles[i].name);
    }
    fs_arena_free(&arena);
}

Test(config_profile, as_spreadsheets_save_it)
{
    static const char *const files[] = {
        "delay_ns,power_db\n0,0\n1090,-1.5\n",
        "\357\273\277delay_ns,power_db\r\n0,0\r\n1090,-1.5",
        "delay_ns;power_db\n0;0\n1090;-1,5\n",
        "delay_ns\tpower_db\n0\t0\n1090,0\t-1,5\n",
        "\"delay_ns\",\"power_db\"\n\"0\",\"0\"\n\"1090\",\"-1,5\"\n",
        "Campus, north side;;\n;;\nDELAY_NS;Power_dB;\n0;0;\n;;\n1,09E+03;-1,50;\n",
        "delay_ns;power_db\n0.000;0.000\n1090.000;-1.500\n",
        "delay_ns\tpower_db\n0\t0,000\n1090\t-1,500\n",
        "delay_ns,power_db\n#TODO\n0,0\n#500,-9\n# WALL, far\n#Wall, far\n1090,-1.5\n",
        "delay_ns;power_db\n#WALL, far;x\n#NOTE! see;x\n0;0\n1090;-1,5\n",
        "sep=;\npower_db;delay_ns\n0;0\n-1,5;1090\n",
        "Tap,Delay (ns),Power [dB],Note\n1, 0, +0 ,direct\n2, 1090, -1.5,\"wall, far\"\n",
        "delay_ns,power_db\n0,0\n1090,\342\210\2221.5\n",
    };
    for (size_t i = 0; i < LENGTH(files); i++) {
        fs_arena arena = {0};
        write_file("p.csv", files[i]);
        const fs_profile profile = profile_in("p.csv", &arena);
        cr_assert(profile.count == 2, "%s", files[i]);
        expect_near(profile.taps[0].seconds, 0, 0, files[i]);
        expect_near(profile.taps[1].seconds, 1090e-9, 1e-18, files[i]);
        expect_near(profile.taps[1].power, 1 / (1 + pow(10, 0.15)), 1e-12, files[i]);
        fs_arena_free(&arena);
    }
}

static fs_arena kept;

/* The message, or "" if the text is a profile. */
static const char *parse(const char *text, fs_profile *profile)
{
    fadesim_error error = {""};
    const fadesim_status status = fs_parse_profile(text, "p", &kept, profile, &error);
    cr_expect(status == (*error.message ? FADESIM_ERROR_INPUT : FADESIM_OK));
    return text_of("%s", error.message);
}

static void expect_same_taps(const char *text, const char *plain)
{
    fs_profile read = {0};
    fs_profile expected = {0};
    expect_text(parse(text, &read), "");
    expect_text(parse(plain, &expected), "");
    cr_assert(read.count == expected.count, "%s", text);
    for (unsigned i = 0; i < read.count; i++)
        cr_expect(read.taps[i].seconds == expected.taps[i].seconds &&
                      read.taps[i].power == expected.taps[i].power,
                  "%s", text);
    fs_arena_free(&kept);
}

Test(config_profile, headings_and_units_give_the_very_same_taps)
{
    static const char *const files[] = {
        "Excess tap delay [ns],Relative power [dB]\n0,0\n70,-2\n1090,-7\n",
        "delay_us,power_db\n0,0\n0.07,-2\n1.090,-7\n",
        "Power delay profile\nTap;Delay (\u00b5s);Avg. power (dB)\n1;0;0\n2;0,07;-2\n3;1,09;-7\n",
        "Delay profile, power in dB\n\u03c4 in \u03bcs,Path gain/dB\n0,0\n0.07,-2\n1.09,-7\n",
        "Delay, ms;Power, dBm\n0;0\n7e-5;-2\n0.00109;-7\n",
        "tau_s,PowerdB,RMS delay spread (ns)\n0,0,9\n7.000000000000001e-08,-2,9\n1.09e-6,-7,9\n",
        "delay_ns,power_db\n0,0\n5,\u2013Inf\n70,\u20132\n1090,\u20137 dB\n",
        "delay,power\n0,0 dB\n70 ns,-2dB\n1.09\u00b5s,-7 dB\n",
        "DELAY [\u039cS],POWER [DB]\nus,dB\n0,0\n0.07,-2\n1.09,-7\n",
        "Delay in seconds,Gain in dB\n0,0\n70e-9,-2\n1090e-9,-7\n",
        "delay,power\n[us],[dB]\n0,0\n0.07,-2\n1.09,-7\n",
        "delay_ns,power_db\n0 ns,0 dB\n70 ns,-2 dB\n1090 ns,-7 dB",
        "delay_ns,power_db,delay_us,power\n0,0,0,1\n70,-2,0.1,0.6\n1090,-7,1.1,0.2\n",
        "delay_ns,power_db\n0,0\n5,-Inf\n70,-2\n80,\u2212\u221e\n1090,-7\n9e8,-infinity dB\n",
    };
    for (size_t i = 0; i < LENGTH(files); i++)
        expect_same_taps(files[i], "delay_ns,power_db\n0,0\n70,-2\n1090,-7\n");
    for (int tenths = 1; tenths < 200000; tenths += 997)
        expect_same_taps(text_of("delay_us,power_db\n%d.%04d,0\n", tenths / 10000, tenths % 10000),
                         text_of("delay_ns,power_db\n%d.%d,0\n", tenths / 10, tenths % 10));
}

Test(config_profile, what_is_ambiguous_or_cut_is_refused_by_cause)
{
    static const char *const cases[][2] = {
        {"delay,power_db\n0,0\n200,-3\n", "p:3: delay '200' has no unit"},
        {"delay,power_db\n100 ns,0\n200,-3\n", "p:3: delay '200' has no unit"},
        {"Delay (10 ns),power_db\n20,0\n", "has no unit"},
        {"Delay (\\mu s),power_db\n0.2,0\n", "has no unit"},
        {"Delay (T_s),power_db\n1,0\n", "has no unit"},
        {"PathDelays,power_db\n20,0\n", "has no unit"},
        {"delay_ns,power\n0,1\n200,0.5\n", "linear or in dB"},
        {"delay_ns,Power loss (dB)\n0,0\n200,3\n", "no column 'power_db'"},
        {"delay_ns,power_db\n0.2 us,0\n", "p:2: '0.2 us' has another unit"},
        {"delay_ns,power\n0,0 dB\n9,-3 dBm\n", "p:3: '-3 dBm' has another unit"},
        {"Delay A (ns),Delay B (ns),power_db\n0,0,0\n", "keep one"},
        {"delay;power\n1.600 ns;0 dB\n", "thousands"},
        {"delay_s,power_db\n200,0\n", "from 0 to 1e+09 ns"},
        {"delay_ns,power_db\n0,-Inf\n", "no taps"},
        {"delay_ns,power_db\n-Inf,0\n", "finite"},
        {"delay_ns;power_db\n0;0\n200;#NOM?\n", "spreadsheet's error"},
        {"delay_ns;power_db\n0;0\n#NV;-3\n", "spreadsheet's error"},
        {"delay_ns,power_db\n0,0\n20", "cut short"},
        {"delay_ns,power_db\n0,0\n200,", "cut short"},
        {"delay_ns,power_db\n0,0\n200,-", "cut short"},
        {"delay_ns,power_db\n0,0\n200,\"-1", "cut short"},
        {"delay_ns,power_db,note\n0,0,a\n200,-1", "cut short"},
    };
    for (size_t i = 0; i < LENGTH(cases); i++)
        expect_within(parse(cases[i][0], &(fs_profile){0}), cases[i][1]);
    fs_arena_free(&kept);
}

Test(config_profile, a_stored_text_keeps_its_reading)
{
    const char *plain = "delay_ns,power_db\n0,0\n200,-1\n";
    expect_same_taps(fs_stored_profile("delay_ns,power_db,note\n0,0,a\n200,-1", &kept), plain);
    expect_same_taps(fs_stored_profile("delay_ns,power_db\n0,0\n200,\"-1", &kept), plain);
}
