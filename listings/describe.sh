# Writes docs/programs.md from the comment at the head of each listing, for `make docs`. That comment
# is a title, a credit, and then paragraphs.
set -euo pipefail
export LC_ALL=C

on_cassette=$(sed -n 's|^[a-z].*|listings/practical-wireless/&|p' listings/practical-wireless/cassette.txt)
others=$(printf '%s\n' listings/{practical-wireless,qzx,qex,radcom,anode}/*.bas listings/*/*.bas)
mapfile -t listings < <(printf '%s\n' "$on_cassette" "$others" | awk '!seen[$0]++')

cat <<'END'
# The programs

<!-- `make docs` writes this page from the listings' own comments, and takes the pictures. -->

These are restorations of amateur radio programs from five magazines. Most printed listings are
garbled or lost, so the code is model-written from what each article says. Under each program,
*attested* is what the article shows and *reconstructed* is what it does not.

`make cassette` builds every one into `build/cassette/`, tokenized and compiled, and checks the audio
against its [scenarios](scenarios.md). The first eight, in this order, are the *PW Radio Programs*
cassette: `pw-radio-programs.wav`, with an inlay to print. Load one by the name given here, or use it
in a terminal:

```shell
ferric run listings/practical-wireless/logbook.bas
```

The pictures show Ferric's own font. [routines.md](routines.md) describes the Morse and RTTY code, and
[performance.md](performance.md) says how well the receivers copy.
END

awk '
    BEGIN {
        titles["zx81"] = "ZX81"; titles["ts1000"] = "TS1000"
        titles["spectrum"] = "Spectrum"; titles["mz80k"] = "MZ-80K"
    }
    function flush(stem) {
        stem = file; sub(/.*\//, "", stem); sub(/\.bas$/, "", stem)
        if (!ram) ram = machine ~ /zx81|ts1000/ ? 16 : 48
        printf "\n## %s\n\n%s\n%sK %s, `%s` on tape: [%s.bas](../%s)\n\n", title, credit, ram, titles[machine], name, stem, file
        printf "<img src=\"screens/%s.png\" width=\"320\" alt=\"%s\">\n%s", stem, title, body
    }
    FNR == 1 { if (file) flush(); file = FILENAME; body = ram = ""; in_head = 1 }
    /^#! machine / { machine = $3 }
    /^#! ram / { ram = $3 }
    /^#! name / { name = $3 }
    !/^#( |$)/ { in_head = 0 }
    in_head {
        text = substr($0, 3)
        gsub(/[*<$]/, "\\\\&", text)
        sub(/^(Attested|Reconstructed|Corrected):/, "- *&*", text)
        if (FNR == 1) title = text; else if (FNR == 2) credit = text; else body = body text "\n"
    }
    END { flush() }
' "${listings[@]}"
