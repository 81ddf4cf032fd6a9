# What a name may be, and which names are the same.
tags: [names]
cases:
  - name: case-matters
    description: "`x` and `X` are two variables."
    tests: names
    program: x := 1; X := 2; output x

  - name: digits
    description: A name may have digits after its first character.
    tests: names
    program: x1 := 1; x10 := 2; x1y := 3; output x1 + x10

  - name: underscores
    description: A name may have underscores, and may start with one.
    tests: names
    program: a_b := 1; _a := 2; a_ := 3; output a_b + _a

  - name: prefixes
    description: A name that starts another is still its own variable.
    program: a := 1; ab := 2; abc := 3; output a; output ab

  - name: long
    description: Every character of a long name counts.
    tests: names
    program: averyveryverylongnameone := 1; averyveryverylongnametwo := 2; output averyveryverylongnameone

  - name: like-statements
    description: A name may start with the keyword of a statement.
    tests: names
    program: skipped := 1; inputs := 2; outputs := 3; iffy := 4; whiled := 5; output skipped + iffy

  - name: like-separators
    description: A name may start with `then`, `else` or `do`.
    tests: names
    program: thence := 1; elsewhere := 2; done := 3; if done = 3 then thence := 4 else elsewhere := 5

  - name: like-operators
    description: A name may start with the word for an operator or a truth value.
    tests: names
    program: |
      note := 1; android := 2; order := 3; truer := 4; falsely := 5;
      output note + android + order + truer + falsely

  - name: ending-in-keywords
    description: A name may end with a keyword, or have one inside.
    program: todo := 1; factor := 2; band := 3; shift := 4; output todo + factor + band + shift

  - name: capitalized-keywords
    description: Keywords are in lower case, so `Skip` and `While` are names.
    tests: names
    program: Skip := 1; While := 2; output Skip + While

  - name: of-the-host
    description: Names that mean something in the interpreter's own language are only names.
    tests: names
    program: constructor := 1; None := 2; self := 3; __proto__ := 4; output constructor + None + self + __proto__

  - name: many
    description: There is room for any number of variables.
    program: |
      vaa := 1; vab := 2; vac := 3; vad := 4; vae := 5; vaf := 6; vag := 7; vah := 8;
      vba := 9; vbb := 10; vbc := 11; vbd := 12; vbe := 13; vbf := 14; vbg := 15; vbh := 16;
      vca := 17; vcb := 18; vcc := 19; vcd := 20; vce := 21; vcf := 22; vcg := 23; vch := 24;
      vda := 25; vdb := 26; vdc := 27; vdd := 28; vde := 29; vdf := 30; vdg := 31; vdh := 32;
      vea := 33; veb := 34; vec := 35; ved := 36; vee := 37; vef := 38; veg := 39; veh := 40;
      vfa := 41; vfb := 42; vfc := 43; vfd := 44; vfe := 45; vff := 46; vfg := 47; vfh := 48;
      vga := 49; vgb := 50; vgc := 51; vgd := 52; vge := 53; vgf := 54; vgg := 55; vgh := 56;
      vha := 57; vhb := 58; vhc := 59; vhd := 60; vhe := 61; vhf := 62; vhg := 63; vhh := 64;
      via := 65; vib := 66; vic := 67; vid := 68; vie := 69; vif := 70; vig := 71; vih := 72;
      output vaa + vih
