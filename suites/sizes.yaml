# Each size that an implementation may have a fixed limit on.
# Written by generate.py: change that, and not this.
tags: [sizes]
cases:
  - name: expression-5-deep
    description: "An expression keeps 5 values waiting at once."
    tests: nesting
    program: |
      x := 2;
      x := x + 1;
      output (x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + (x + x)))))

  - name: expression-9-deep
    description: "An expression keeps 9 values waiting at once."
    tests: nesting
    program: |
      x := 2;
      x := x + 1;
      output (x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + (x + x)))))))))

  - name: expression-17-deep
    description: "An expression keeps 17 values waiting at once."
    tests: nesting
    program: |
      x := 2;
      x := x + 1;
      output (x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + (x + x)))))))))))))))))

  - name: expression-33-deep
    description: "An expression keeps 33 values waiting at once."
    tests: nesting
    program: |
      x := 2;
      x := x + 1;
      output (x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + (x + x)))))))))))))))))))))))))))))))))

  - name: expression-70-deep
    description: "An expression keeps 70 values waiting at once."
    tests: nesting
    program: |
      x := 2;
      x := x + 1;
      output (x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + ((x + 0) + ((x + 1) + ((x + 2) + ((x + 3) + ((x + 4) + ((x + 5) + ((x + 6) + (x + x))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))))

  - name: expression-of-16-operands
    description: "A balanced expression of 16 operands."
    tests: nesting
    program: |
      x := 5;
      y := 3;
      z := 2;
      output ((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x))))

  - name: expression-of-512-operands
    description: "A balanced expression of 512 operands."
    tests: nesting
    program: |
      x := 5;
      y := 3;
      z := 2;
      output (((((((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x)))) + ((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y))))) - (((((z + x) + (y - z)) + ((x + y) + (z + x))) - (((y - z) - (x + y)) + ((z + x) + (y - z)))) - ((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x)))))) + ((((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y)))) + ((((z + x) + (y - z)) + ((x + y) + (z + x))) - (((y - z) - (x + y)) + ((z + x) + (y - z))))) + (((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x)))) + ((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y))))))) + (((((((z + x) + (y - z)) + ((x + y) + (z + x))) - (((y - z) - (x + y)) + ((z + x) + (y - z)))) - ((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x))))) + (((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y)))) + ((((z + x) + (y - z)) + ((x + y) + (z + x))) - (((y - z) - (x + y)) + ((z + x) + (y - z)))))) + ((((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x)))) + ((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y))))) - (((((z + x) + (y - z)) + ((x + y) + (z + x))) - (((y - z) - (x + y)) + ((z + x) + (y - z)))) - ((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x)))))))) - ((((((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y)))) + ((((z + x) + (y - z)) + ((x + y) + (z + x))) - (((y - z) - (x + y)) + ((z + x) + (y - z))))) + (((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x)))) + ((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y)))))) - ((((((z + x) + (y - z)) + ((x + y) + (z + x))) - (((y - z) - (x + y)) + ((z + x) + (y - z)))) - ((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x))))) + (((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y)))) + ((((z + x) + (y - z)) + ((x + y) + (z + x))) - (((y - z) - (x + y)) + ((z + x) + (y - z))))))) - (((((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x)))) + ((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y))))) - (((((z + x) + (y - z)) + ((x + y) + (z + x))) - (((y - z) - (x + y)) + ((z + x) + (y - z)))) - ((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x)))))) + ((((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y)))) + ((((z + x) + (y - z)) + ((x + y) + (z + x))) - (((y - z) - (x + y)) + ((z + x) + (y - z))))) + (((((x + y) + (z + x)) - ((y - z) - (x + y))) + (((z + x) + (y - z)) + ((x + y) + (z + x)))) + ((((y - z) - (x + y)) + ((z + x) + (y - z))) + (((x + y) + (z + x)) - ((y - z) - (x + y)))))))))

  - name: chain-of-40-ands
    description: "A chain of 40 `and`s is decided by its first, a middle or its last operand."
    tests: and
    tags: [input]
    input: [4, 60, 30, 11, 10]
    program: |
      input n;
      while n > 0 do (
        input x;
        if x < 50 and x < 49 and x < 48 and x < 47 and x < 46 and x < 45 and x < 44 and x < 43 and x < 42 and x < 41 and x < 40 and x < 39 and x < 38 and x < 37 and x < 36 and x < 35 and x < 34 and x < 33 and x < 32 and x < 31 and x < 30 and x < 29 and x < 28 and x < 27 and x < 26 and x < 25 and x < 24 and x < 23 and x < 22 and x < 21 and x < 20 and x < 19 and x < 18 and x < 17 and x < 16 and x < 15 and x < 14 and x < 13 and x < 12 and x < 11 then output 1 else output 0;
        n := n - 1
      )

  - name: chain-of-40-ors
    description: "A chain of 40 `or`s is decided by its first, a middle or its last operand."
    tests: or
    tags: [input]
    input: [4, 60, 30, 11, 10]
    program: |
      input n;
      while n > 0 do (
        input x;
        if x > 50 or x > 49 or x > 48 or x > 47 or x > 46 or x > 45 or x > 44 or x > 43 or x > 42 or x > 41 or x > 40 or x > 39 or x > 38 or x > 37 or x > 36 or x > 35 or x > 34 or x > 33 or x > 32 or x > 31 or x > 30 or x > 29 or x > 28 or x > 27 or x > 26 or x > 25 or x > 24 or x > 23 or x > 22 or x > 21 or x > 20 or x > 19 or x > 18 or x > 17 or x > 16 or x > 15 or x > 14 or x > 13 or x > 12 or x > 11 then output 1 else output 0;
        n := n - 1
      )

  - name: 300-literals
    description: "A line of over 1,000 characters, with 300 different literals."
    program: |
      output 1 + 2 + 3 + 4 + 5 + 6 + 7 + 8 + 9 + 10 + 11 + 12 + 13 + 14 + 15 + 16 + 17 + 18 + 19 + 20 + 21 + 22 + 23 + 24 + 25 + 26 + 27 + 28 + 29 + 30 + 31 + 32 + 33 + 34 + 35 + 36 + 37 + 38 + 39 + 40 + 41 + 42 + 43 + 44 + 45 + 46 + 47 + 48 + 49 + 50 + 51 + 52 + 53 + 54 + 55 + 56 + 57 + 58 + 59 + 60 + 61 + 62 + 63 + 64 + 65 + 66 + 67 + 68 + 69 + 70 + 71 + 72 + 73 + 74 + 75 + 76 + 77 + 78 + 79 + 80 + 81 + 82 + 83 + 84 + 85 + 86 + 87 + 88 + 89 + 90 + 91 + 92 + 93 + 94 + 95 + 96 + 97 + 98 + 99 + 100 + 101 + 102 + 103 + 104 + 105 + 106 + 107 + 108 + 109 + 110 + 111 + 112 + 113 + 114 + 115 + 116 + 117 + 118 + 119 + 120 + 121 + 122 + 123 + 124 + 125 + 126 + 127 + 128 + 129 + 130 + 131 + 132 + 133 + 134 + 135 + 136 + 137 + 138 + 139 + 140 + 141 + 142 + 143 + 144 + 145 + 146 + 147 + 148 + 149 + 150 + 151 + 152 + 153 + 154 + 155 + 156 + 157 + 158 + 159 + 160 + 161 + 162 + 163 + 164 + 165 + 166 + 167 + 168 + 169 + 170 + 171 + 172 + 173 + 174 + 175 + 176 + 177 + 178 + 179 + 180 + 181 + 182 + 183 + 184 + 185 + 186 + 187 + 188 + 189 + 190 + 191 + 192 + 193 + 194 + 195 + 196 + 197 + 198 + 199 + 200 + 201 + 202 + 203 + 204 + 205 + 206 + 207 + 208 + 209 + 210 + 211 + 212 + 213 + 214 + 215 + 216 + 217 + 218 + 219 + 220 + 221 + 222 + 223 + 224 + 225 + 226 + 227 + 228 + 229 + 230 + 231 + 232 + 233 + 234 + 235 + 236 + 237 + 238 + 239 + 240 + 241 + 242 + 243 + 244 + 245 + 246 + 247 + 248 + 249 + 250 + 251 + 252 + 253 + 254 + 255 + 256 + 257 + 258 + 259 + 260 + 261 + 262 + 263 + 264 + 265 + 266 + 267 + 268 + 269 + 270 + 271 + 272 + 273 + 274 + 275 + 276 + 277 + 278 + 279 + 280 + 281 + 282 + 283 + 284 + 285 + 286 + 287 + 288 + 289 + 290 + 291 + 292 + 293 + 294 + 295 + 296 + 297 + 298 + 299 + 300

  - name: names-of-17-letters
    description: "Two names of 17 letters differ only in the last."
    tests: names
    program: |
      vvvvvvvvvvvvvvvva := 1;
      vvvvvvvvvvvvvvvvb := 2;
      output vvvvvvvvvvvvvvvva;
      output vvvvvvvvvvvvvvvvb

  - name: names-of-33-letters
    description: "Two names of 33 letters differ only in the last."
    tests: names
    program: |
      vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvva := 1;
      vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvb := 2;
      output vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvva;
      output vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvb

  - name: names-of-65-letters
    description: "Two names of 65 letters differ only in the last."
    tests: names
    program: |
      vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvva := 1;
      vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvb := 2;
      output vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvva;
      output vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvb

  - name: names-of-300-letters
    description: "Two names of 300 letters differ only in the last."
    tests: names
    program: |
      vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvva := 1;
      vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvb := 2;
      output vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvva;
      output vvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvvb

  - name: 9-variables
    description: "9 variables each keep their value."
    program: |
      vaa := 1; vab := 2; vac := 3; vad := 4; vae := 5; vaf := 6; vag := 7; vah := 8; vai := 9;
      output vaa + vai

  - name: 17-variables
    description: "17 variables each keep their value."
    program: |
      vaa := 1; vab := 2; vac := 3; vad := 4; vae := 5; vaf := 6; vag := 7; vah := 8; vai := 9; vaj :=
      10; vak := 11; vzl := 12; vam := 13; van := 14; vao := 15; vap := 16; vaq := 17;
      output vaa + vaq

  - name: 70-variables
    description: "70 variables each keep their value."
    program: |
      vaa := 1; vab := 2; vac := 3; vad := 4; vae := 5; vaf := 6; vag := 7; vah := 8; vai := 9; vaj :=
      10; vak := 11; vzl := 12; vam := 13; van := 14; vao := 15; vap := 16; vaq := 17; vzr := 18; vas
      := 19; vat := 20; vau := 21; vav := 22; vaw := 23; vax := 24; vay := 25; vaz := 26; vba := 27;
      vbb := 28; vbc := 29; vbd := 30; vbe := 31; vbf := 32; vbg := 33; vbh := 34; vbi := 35; vbj :=
      36; vbk := 37; vbl := 38; vbm := 39; vbn := 40; vbo := 41; vbp := 42; vbq := 43; vbr := 44; vbs
      := 45; vbt := 46; vbu := 47; vbv := 48; vbw := 49; vbx := 50; vby := 51; vbz := 52; vca := 53;
      vcb := 54; vcc := 55; vcd := 56; vce := 57; vcf := 58; vcg := 59; vch := 60; vci := 61; vcj :=
      62; vck := 63; vcl := 64; vcm := 65; vcn := 66; vco := 67; vcp := 68; vcq := 69; vcr := 70;
      output vaa + vcr

  - name: 130-variables
    description: "130 variables each keep their value."
    program: |
      vaa := 1; vab := 2; vac := 3; vad := 4; vae := 5; vaf := 6; vag := 7; vah := 8; vai := 9; vaj :=
      10; vak := 11; vzl := 12; vam := 13; van := 14; vao := 15; vap := 16; vaq := 17; vzr := 18; vas
      := 19; vat := 20; vau := 21; vav := 22; vaw := 23; vax := 24; vay := 25; vaz := 26; vba := 27;
      vbb := 28; vbc := 29; vbd := 30; vbe := 31; vbf := 32; vbg := 33; vbh := 34; vbi := 35; vbj :=
      36; vbk := 37; vbl := 38; vbm := 39; vbn := 40; vbo := 41; vbp := 42; vbq := 43; vbr := 44; vbs
      := 45; vbt := 46; vbu := 47; vbv := 48; vbw := 49; vbx := 50; vby := 51; vbz := 52; vca := 53;
      vcb := 54; vcc := 55; vcd := 56; vce := 57; vcf := 58; vcg := 59; vch := 60; vci := 61; vcj :=
      62; vck := 63; vcl := 64; vcm := 65; vcn := 66; vco := 67; vcp := 68; vcq := 69; vcr := 70; vcs
      := 71; vct := 72; vcu := 73; vcv := 74; vcw := 75; vcx := 76; vcy := 77; vcz := 78; vda := 79;
      vdb := 80; vdc := 81; vdd := 82; vde := 83; vdf := 84; vdg := 85; vdh := 86; vdi := 87; vdj :=
      88; vdk := 89; vdl := 90; vdm := 91; vdn := 92; vdo := 93; vdp := 94; vdq := 95; vdr := 96; vds
      := 97; vdt := 1; vdu := 2; vdv := 3; vdw := 4; vdx := 5; vdy := 6; vdz := 7; vea := 8; veb := 9;
      vec := 10; ved := 11; vee := 12; vef := 13; veg := 14; veh := 15; vei := 16; vej := 17; vek :=
      18; vel := 19; vem := 20; ven := 21; veo := 22; vep := 23; veq := 24; ver := 25; ves := 26; vet
      := 27; veu := 28; vev := 29; vew := 30; vex := 31; vey := 32; vez := 33;
      output vaa + vez

  - name: 300-variables
    description: "300 variables each keep their value."
    program: |
      vaa := 1; vab := 2; vac := 3; vad := 4; vae := 5; vaf := 6; vag := 7; vah := 8; vai := 9; vaj :=
      10; vak := 11; vzl := 12; vam := 13; van := 14; vao := 15; vap := 16; vaq := 17; vzr := 18; vas
      := 19; vat := 20; vau := 21; vav := 22; vaw := 23; vax := 24; vay := 25; vaz := 26; vba := 27;
      vbb := 28; vbc := 29; vbd := 30; vbe := 31; vbf := 32; vbg := 33; vbh := 34; vbi := 35; vbj :=
      36; vbk := 37; vbl := 38; vbm := 39; vbn := 40; vbo := 41; vbp := 42; vbq := 43; vbr := 44; vbs
      := 45; vbt := 46; vbu := 47; vbv := 48; vbw := 49; vbx := 50; vby := 51; vbz := 52; vca := 53;
      vcb := 54; vcc := 55; vcd := 56; vce := 57; vcf := 58; vcg := 59; vch := 60; vci := 61; vcj :=
      62; vck := 63; vcl := 64; vcm := 65; vcn := 66; vco := 67; vcp := 68; vcq := 69; vcr := 70; vcs
      := 71; vct := 72; vcu := 73; vcv := 74; vcw := 75; vcx := 76; vcy := 77; vcz := 78; vda := 79;
      vdb := 80; vdc := 81; vdd := 82; vde := 83; vdf := 84; vdg := 85; vdh := 86; vdi := 87; vdj :=
      88; vdk := 89; vdl := 90; vdm := 91; vdn := 92; vdo := 93; vdp := 94; vdq := 95; vdr := 96; vds
      := 97; vdt := 1; vdu := 2; vdv := 3; vdw := 4; vdx := 5; vdy := 6; vdz := 7; vea := 8; veb := 9;
      vec := 10; ved := 11; vee := 12; vef := 13; veg := 14; veh := 15; vei := 16; vej := 17; vek :=
      18; vel := 19; vem := 20; ven := 21; veo := 22; vep := 23; veq := 24; ver := 25; ves := 26; vet
      := 27; veu := 28; vev := 29; vew := 30; vex := 31; vey := 32; vez := 33; vfa := 34; vfb := 35;
      vfc := 36; vfd := 37; vfe := 38; vff := 39; vfg := 40; vfh := 41; vfi := 42; vfj := 43; vfk :=
      44; vfl := 45; vfm := 46; vfn := 47; vfo := 48; vfp := 49; vfq := 50; vfr := 51; vfs := 52; vft
      := 53; vfu := 54; vfv := 55; vfw := 56; vfx := 57; vfy := 58; vfz := 59; vga := 60; vgb := 61;
      vgc := 62; vgd := 63; vge := 64; vgf := 65; vgg := 66; vgh := 67; vgi := 68; vgj := 69; vgk :=
      70; vgl := 71; vgm := 72; vgn := 73; vgo := 74; vgp := 75; vgq := 76; vgr := 77; vgs := 78; vgt
      := 79; vgu := 80; vgv := 81; vgw := 82; vgx := 83; vgy := 84; vgz := 85; vha := 86; vhb := 87;
      vhc := 88; vhd := 89; vhe := 90; vhf := 91; vhg := 92; vhh := 93; vhi := 94; vhj := 95; vhk :=
      96; vhl := 97; vhm := 1; vhn := 2; vho := 3; vhp := 4; vhq := 5; vhr := 6; vhs := 7; vht := 8;
      vhu := 9; vhv := 10; vhw := 11; vhx := 12; vhy := 13; vhz := 14; via := 15; vib := 16; vic :=
      17; vid := 18; vie := 19; vif := 20; vig := 21; vih := 22; vii := 23; vij := 24; vik := 25; vil
      := 26; vim := 27; vin := 28; vio := 29; vip := 30; viq := 31; vir := 32; vis := 33; vit := 34;
      viu := 35; viv := 36; viw := 37; vix := 38; viy := 39; viz := 40; vja := 41; vjb := 42; vjc :=
      43; vjd := 44; vje := 45; vjf := 46; vjg := 47; vjh := 48; vji := 49; vjj := 50; vjk := 51; vjl
      := 52; vjm := 53; vjn := 54; vjo := 55; vjp := 56; vjq := 57; vjr := 58; vjs := 59; vjt := 60;
      vju := 61; vjv := 62; vjw := 63; vjx := 64; vjy := 65; vjz := 66; vka := 67; vkb := 68; vkc :=
      69; vkd := 70; vke := 71; vkf := 72; vkg := 73; vkh := 74; vki := 75; vkj := 76; vkk := 77; vkl
      := 78; vkm := 79; vkn := 80; vko := 81; vkp := 82; vkq := 83; vkr := 84; vks := 85; vkt := 86;
      vku := 87; vkv := 88; vkw := 89; vkx := 90; vky := 91; vkz := 92; vla := 93; vlb := 94; vlc :=
      95; vld := 96; vle := 97; vlf := 1; vlg := 2; vlh := 3; vli := 4; vlj := 5; vlk := 6; vll := 7;
      vlm := 8; vln := 9;
      output vaa + vln

  - name: literal-of-45-digits
    description: "A literal of 45 digits keeps them all."
    tests: largest-literal
    tags: [wide]
    program: |
      x := 157065220561816210907702588940887213335174461;
      output x + 1;
      output x % 1000003

  - name: input-of-45-digits
    description: "An input of 45 digits keeps them all."
    tests: input
    tags: [input, wide]
    input: [1, -157065220561816210907702588940887213335174461]
    program: |
      input x;
      output x;
      input x;
      output x

  - name: literal-of-130-digits
    description: "A literal of 130 digits keeps them all."
    tests: largest-literal
    tags: [wide]
    program: |
      x := 1570652205618162109077025889408872133351744610968626049148204427846421664831514068969700057263834419980710171195983445617180237164;
      output x + 1;
      output x % 1000003

  - name: input-of-130-digits
    description: "An input of 130 digits keeps them all."
    tests: input
    tags: [input, wide]
    input: [1, -1570652205618162109077025889408872133351744610968626049148204427846421664831514068969700057263834419980710171195983445617180237164]
    program: |
      input x;
      output x;
      input x;
      output x

  - name: literal-of-320-digits
    description: "A literal of 320 digits keeps them all."
    tests: largest-literal
    tags: [wide]
    program: |
      x := 15706522056181621090770258894088721333517446109686260491482044278464216648315140689697000572638344199807101711959834456171802371640652782074942700028435136322763901066641563608090047198294787866815196171715424781021982056945759953360598309339977630025605883035130608060886406432151345862595803954621807519051808168904254;
      output x + 1;
      output x % 1000003

  - name: input-of-320-digits
    description: "An input of 320 digits keeps them all."
    tests: input
    tags: [input, wide]
    input: [1, -15706522056181621090770258894088721333517446109686260491482044278464216648315140689697000572638344199807101711959834456171802371640652782074942700028435136322763901066641563608090047198294787866815196171715424781021982056945759953360598309339977630025605883035130608060886406432151345862595803954621807519051808168904254]
    program: |
      input x;
      output x;
      input x;
      output x

  - name: literal-of-1100-digits
    description: "A literal of 1100 digits keeps them all."
    tests: largest-literal
    tags: [wide]
    program: |
      x := 15706522056181621090770258894088721333517446109686260491482044278464216648315140689697000572638344199807101711959834456171802371640652782074942700028435136322763901066641563608090047198294787866815196171715424781021982056945759953360598309339977630025605883035130608060886406432151345862595803954621807519051808168904254991012774356413269313085450626325490957267975194686005361084995763812154973195143841374833165494389576978932052328057721950341134856785093783214750343599479645360625229918258733091707418456741817092694744544486924811386222596089853732967118748329662574831182769583202879655480111145804224357017410115712930655616252587308387257655522664499410025540735746982106799327692842705261325833637718463008501293702069932403214750727740810954539355662650827881750183316333878972977379174396688260231262009876496772160988520563541910532634861600224349311644556638506708691069706660713811039941613211013138818558862200086228052507984953271623501940166526780409888519736922612880000226289415212165169746372151885114049535147864281625027034420470863810631273737696666699061265890554621739088041;
      output x + 1;
      output x % 1000003

  - name: input-of-1100-digits
    description: "An input of 1100 digits keeps them all."
    tests: input
    tags: [input, wide]
    input: [1, -15706522056181621090770258894088721333517446109686260491482044278464216648315140689697000572638344199807101711959834456171802371640652782074942700028435136322763901066641563608090047198294787866815196171715424781021982056945759953360598309339977630025605883035130608060886406432151345862595803954621807519051808168904254991012774356413269313085450626325490957267975194686005361084995763812154973195143841374833165494389576978932052328057721950341134856785093783214750343599479645360625229918258733091707418456741817092694744544486924811386222596089853732967118748329662574831182769583202879655480111145804224357017410115712930655616252587308387257655522664499410025540735746982106799327692842705261325833637718463008501293702069932403214750727740810954539355662650827881750183316333878972977379174396688260231262009876496772160988520563541910532634861600224349311644556638506708691069706660713811039941613211013138818558862200086228052507984953271623501940166526780409888519736922612880000226289415212165169746372151885114049535147864281625027034420470863810631273737696666699061265890554621739088041]
    program: |
      input x;
      output x;
      input x;
      output x

  - name: loops-5-deep
    description: "Loops are nested 5 deep."
    program: |
      x := 0;
      iaa := 0; while iaa < 2 do (
      iab := 0; while iab < 1 do (
      iac := 0; while iac < 2 do (
      iad := 0; while iad < 1 do (
      iae := 0; while iae < 2 do (
      x := x + 1; output x; iae := iae + 1); iad := iad + 1); iac := iac + 1); iab := iab + 1); iaa := iaa + 1);
      output 0

  - name: loops-9-deep
    description: "Loops are nested 9 deep."
    program: |
      x := 0;
      iaa := 0; while iaa < 2 do (
      iab := 0; while iab < 1 do (
      iac := 0; while iac < 1 do (
      iad := 0; while iad < 1 do (
      iae := 0; while iae < 2 do (
      iaf := 0; while iaf < 1 do (
      iag := 0; while iag < 1 do (
      iah := 0; while iah < 1 do (
      iai := 0; while iai < 2 do (
      x := x + 1; output x; iai := iai + 1); iah := iah + 1); iag := iag + 1); iaf := iaf + 1); iae := iae + 1); iad := iad + 1); iac := iac + 1); iab := iab + 1); iaa := iaa + 1);
      output 0

  - name: loops-17-deep
    description: "Loops are nested 17 deep."
    program: |
      x := 0;
      iaa := 0; while iaa < 2 do (
      iab := 0; while iab < 1 do (
      iac := 0; while iac < 1 do (
      iad := 0; while iad < 1 do (
      iae := 0; while iae < 1 do (
      iaf := 0; while iaf < 1 do (
      iag := 0; while iag < 1 do (
      iah := 0; while iah < 1 do (
      iai := 0; while iai < 2 do (
      iaj := 0; while iaj < 1 do (
      iak := 0; while iak < 1 do (
      ial := 0; while ial < 1 do (
      iam := 0; while iam < 1 do (
      ian := 0; while ian < 1 do (
      iao := 0; while iao < 1 do (
      iap := 0; while iap < 1 do (
      iaq := 0; while iaq < 2 do (
      x := x + 1; output x; iaq := iaq + 1); iap := iap + 1); iao := iao + 1); ian := ian + 1); iam := iam + 1); ial := ial + 1); iak := iak + 1); iaj := iaj + 1); iai := iai + 1); iah := iah + 1); iag := iag + 1); iaf := iaf + 1); iae := iae + 1); iad := iad + 1); iac := iac + 1); iab := iab + 1); iaa := iaa + 1);
      output 0

  - name: loops-35-deep
    description: "Loops are nested 35 deep."
    program: |
      x := 0;
      iaa := 0; while iaa < 2 do (
      iab := 0; while iab < 1 do (
      iac := 0; while iac < 1 do (
      iad := 0; while iad < 1 do (
      iae := 0; while iae < 1 do (
      iaf := 0; while iaf < 1 do (
      iag := 0; while iag < 1 do (
      iah := 0; while iah < 1 do (
      iai := 0; while iai < 1 do (
      iaj := 0; while iaj < 1 do (
      iak := 0; while iak < 1 do (
      ial := 0; while ial < 1 do (
      iam := 0; while iam < 1 do (
      ian := 0; while ian < 1 do (
      iao := 0; while iao < 1 do (
      iap := 0; while iap < 1 do (
      iaq := 0; while iaq < 1 do (
      iar := 0; while iar < 2 do (
      ias := 0; while ias < 1 do (
      iat := 0; while iat < 1 do (
      iau := 0; while iau < 1 do (
      iav := 0; while iav < 1 do (
      iaw := 0; while iaw < 1 do (
      iax := 0; while iax < 1 do (
      iay := 0; while iay < 1 do (
      iaz := 0; while iaz < 1 do (
      iba := 0; while iba < 1 do (
      ibb := 0; while ibb < 1 do (
      ibc := 0; while ibc < 1 do (
      ibd := 0; while ibd < 1 do (
      ibe := 0; while ibe < 1 do (
      ibf := 0; while ibf < 1 do (
      ibg := 0; while ibg < 1 do (
      ibh := 0; while ibh < 1 do (
      ibi := 0; while ibi < 2 do (
      x := x + 1; output x; ibi := ibi + 1); ibh := ibh + 1); ibg := ibg + 1); ibf := ibf + 1); ibe := ibe + 1); ibd := ibd + 1); ibc := ibc + 1); ibb := ibb + 1); iba := iba + 1); iaz := iaz + 1); iay := iay + 1); iax := iax + 1); iaw := iaw + 1); iav := iav + 1); iau := iau + 1); iat := iat + 1); ias := ias + 1); iar := iar + 1); iaq := iaq + 1); iap := iap + 1); iao := iao + 1); ian := ian + 1); iam := iam + 1); ial := ial + 1); iak := iak + 1); iaj := iaj + 1); iai := iai + 1); iah := iah + 1); iag := iag + 1); iaf := iaf + 1); iae := iae + 1); iad := iad + 1); iac := iac + 1); iab := iab + 1); iaa := iaa + 1);
      output 0

  - name: branches-9-deep
    description: "Branches are nested 9 deep."
    tags: [input]
    input: [10, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9]
    program: |
      input n;
      while n > 0 do (
        input x;
        if x > 0 then (
        if x > 1 then (
        if x > 2 then (
        if x > 3 then (
        if x > 4 then (
        if x > 5 then (
        if x > 6 then (
        if x > 7 then (
        if x > 8 then (
        output 99) else output 8) else output 7) else output 6) else output 5) else output 4) else output 3) else output 2) else output 1) else output 0;
        n := n - 1
      )

  - name: branches-35-deep
    description: "Branches are nested 35 deep."
    tags: [input]
    input: [36, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35]
    program: |
      input n;
      while n > 0 do (
        input x;
        if x > 0 then (
        if x > 1 then (
        if x > 2 then (
        if x > 3 then (
        if x > 4 then (
        if x > 5 then (
        if x > 6 then (
        if x > 7 then (
        if x > 8 then (
        if x > 9 then (
        if x > 10 then (
        if x > 11 then (
        if x > 12 then (
        if x > 13 then (
        if x > 14 then (
        if x > 15 then (
        if x > 16 then (
        if x > 17 then (
        if x > 18 then (
        if x > 19 then (
        if x > 20 then (
        if x > 21 then (
        if x > 22 then (
        if x > 23 then (
        if x > 24 then (
        if x > 25 then (
        if x > 26 then (
        if x > 27 then (
        if x > 28 then (
        if x > 29 then (
        if x > 30 then (
        if x > 31 then (
        if x > 32 then (
        if x > 33 then (
        if x > 34 then (
        output 99) else output 34) else output 33) else output 32) else output 31) else output 30) else output 29) else output 28) else output 27) else output 26) else output 25) else output 24) else output 23) else output 22) else output 21) else output 20) else output 19) else output 18) else output 17) else output 16) else output 15) else output 14) else output 13) else output 12) else output 11) else output 10) else output 9) else output 8) else output 7) else output 6) else output 5) else output 4) else output 3) else output 2) else output 1) else output 0;
        n := n - 1
      )

  - name: 140-branches
    description: "140 branches follow each other."
    tags: [input]
    input: [2, 0, 1]
    program: |
      input n;
      while n > 0 do (
        input x;
        if x = 1 then output 1 else y := 1;
        if x = 1 then output 2 else y := 2;
        if x = 1 then output 3 else y := 3;
        if x = 1 then output 4 else y := 4;
        if x = 1 then output 5 else y := 5;
        if x = 1 then output 6 else y := 6;
        if x = 1 then output 7 else y := 7;
        if x = 1 then output 8 else y := 8;
        if x = 1 then output 9 else y := 9;
        if x = 1 then output 10 else y := 10;
        if x = 1 then output 11 else y := 11;
        if x = 1 then output 12 else y := 12;
        if x = 1 then output 13 else y := 13;
        if x = 1 then output 14 else y := 14;
        if x = 1 then output 15 else y := 15;
        if x = 1 then output 16 else y := 16;
        if x = 1 then output 17 else y := 17;
        if x = 1 then output 18 else y := 18;
        if x = 1 then output 19 else y := 19;
        if x = 1 then output 20 else y := 20;
        if x = 1 then output 21 else y := 21;
        if x = 1 then output 22 else y := 22;
        if x = 1 then output 23 else y := 23;
        if x = 1 then output 24 else y := 24;
        if x = 1 then output 25 else y := 25;
        if x = 1 then output 26 else y := 26;
        if x = 1 then output 27 else y := 27;
        if x = 1 then output 28 else y := 28;
        if x = 1 then output 29 else y := 29;
        if x = 1 then output 30 else y := 30;
        if x = 1 then output 31 else y := 31;
        if x = 1 then output 32 else y := 32;
        if x = 1 then output 33 else y := 33;
        if x = 1 then output 34 else y := 34;
        if x = 1 then output 35 else y := 35;
        if x = 1 then output 36 else y := 36;
        if x = 1 then output 37 else y := 37;
        if x = 1 then output 38 else y := 38;
        if x = 1 then output 39 else y := 39;
        if x = 1 then output 40 else y := 40;
        if x = 1 then output 41 else y := 41;
        if x = 1 then output 42 else y := 42;
        if x = 1 then output 43 else y := 43;
        if x = 1 then output 44 else y := 44;
        if x = 1 then output 45 else y := 45;
        if x = 1 then output 46 else y := 46;
        if x = 1 then output 47 else y := 47;
        if x = 1 then output 48 else y := 48;
        if x = 1 then output 49 else y := 49;
        if x = 1 then output 50 else y := 50;
        if x = 1 then output 51 else y := 51;
        if x = 1 then output 52 else y := 52;
        if x = 1 then output 53 else y := 53;
        if x = 1 then output 54 else y := 54;
        if x = 1 then output 55 else y := 55;
        if x = 1 then output 56 else y := 56;
        if x = 1 then output 57 else y := 57;
        if x = 1 then output 58 else y := 58;
        if x = 1 then output 59 else y := 59;
        if x = 1 then output 60 else y := 60;
        if x = 1 then output 61 else y := 61;
        if x = 1 then output 62 else y := 62;
        if x = 1 then output 63 else y := 63;
        if x = 1 then output 64 else y := 64;
        if x = 1 then output 65 else y := 65;
        if x = 1 then output 66 else y := 66;
        if x = 1 then output 67 else y := 67;
        if x = 1 then output 68 else y := 68;
        if x = 1 then output 69 else y := 69;
        if x = 1 then output 70 else y := 70;
        if x = 1 then output 71 else y := 71;
        if x = 1 then output 72 else y := 72;
        if x = 1 then output 73 else y := 73;
        if x = 1 then output 74 else y := 74;
        if x = 1 then output 75 else y := 75;
        if x = 1 then output 76 else y := 76;
        if x = 1 then output 77 else y := 77;
        if x = 1 then output 78 else y := 78;
        if x = 1 then output 79 else y := 79;
        if x = 1 then output 80 else y := 80;
        if x = 1 then output 81 else y := 81;
        if x = 1 then output 82 else y := 82;
        if x = 1 then output 83 else y := 83;
        if x = 1 then output 84 else y := 84;
        if x = 1 then output 85 else y := 85;
        if x = 1 then output 86 else y := 86;
        if x = 1 then output 87 else y := 87;
        if x = 1 then output 88 else y := 88;
        if x = 1 then output 89 else y := 89;
        if x = 1 then output 90 else y := 90;
        if x = 1 then output 91 else y := 91;
        if x = 1 then output 92 else y := 92;
        if x = 1 then output 93 else y := 93;
        if x = 1 then output 94 else y := 94;
        if x = 1 then output 95 else y := 95;
        if x = 1 then output 96 else y := 96;
        if x = 1 then output 97 else y := 97;
        if x = 1 then output 98 else y := 98;
        if x = 1 then output 99 else y := 99;
        if x = 1 then output 100 else y := 100;
        if x = 1 then output 101 else y := 101;
        if x = 1 then output 102 else y := 102;
        if x = 1 then output 103 else y := 103;
        if x = 1 then output 104 else y := 104;
        if x = 1 then output 105 else y := 105;
        if x = 1 then output 106 else y := 106;
        if x = 1 then output 107 else y := 107;
        if x = 1 then output 108 else y := 108;
        if x = 1 then output 109 else y := 109;
        if x = 1 then output 110 else y := 110;
        if x = 1 then output 111 else y := 111;
        if x = 1 then output 112 else y := 112;
        if x = 1 then output 113 else y := 113;
        if x = 1 then output 114 else y := 114;
        if x = 1 then output 115 else y := 115;
        if x = 1 then output 116 else y := 116;
        if x = 1 then output 117 else y := 117;
        if x = 1 then output 118 else y := 118;
        if x = 1 then output 119 else y := 119;
        if x = 1 then output 120 else y := 120;
        if x = 1 then output 121 else y := 121;
        if x = 1 then output 122 else y := 122;
        if x = 1 then output 123 else y := 123;
        if x = 1 then output 124 else y := 124;
        if x = 1 then output 125 else y := 125;
        if x = 1 then output 126 else y := 126;
        if x = 1 then output 127 else y := 127;
        if x = 1 then output 128 else y := 128;
        if x = 1 then output 129 else y := 129;
        if x = 1 then output 130 else y := 130;
        if x = 1 then output 131 else y := 131;
        if x = 1 then output 132 else y := 132;
        if x = 1 then output 133 else y := 133;
        if x = 1 then output 134 else y := 134;
        if x = 1 then output 135 else y := 135;
        if x = 1 then output 136 else y := 136;
        if x = 1 then output 137 else y := 137;
        if x = 1 then output 138 else y := 138;
        if x = 1 then output 139 else y := 139;
        if x = 1 then output 140 else y := 140;
        n := n - 1
      )

  - name: 140-loops
    description: "140 loops follow each other."
    program: |
      x := 0;
      while x < 1 do x := x + 1;
      while x < 2 do x := x + 1;
      while x < 3 do x := x + 1;
      while x < 4 do x := x + 1;
      while x < 5 do x := x + 1;
      while x < 6 do x := x + 1;
      while x < 7 do x := x + 1;
      while x < 8 do x := x + 1;
      while x < 9 do x := x + 1;
      while x < 10 do x := x + 1;
      while x < 11 do x := x + 1;
      while x < 12 do x := x + 1;
      while x < 13 do x := x + 1;
      while x < 14 do x := x + 1;
      while x < 15 do x := x + 1;
      while x < 16 do x := x + 1;
      while x < 17 do x := x + 1;
      while x < 18 do x := x + 1;
      while x < 19 do x := x + 1;
      while x < 20 do x := x + 1;
      while x < 21 do x := x + 1;
      while x < 22 do x := x + 1;
      while x < 23 do x := x + 1;
      while x < 24 do x := x + 1;
      while x < 25 do x := x + 1;
      while x < 26 do x := x + 1;
      while x < 27 do x := x + 1;
      while x < 28 do x := x + 1;
      while x < 29 do x := x + 1;
      while x < 30 do x := x + 1;
      while x < 31 do x := x + 1;
      while x < 32 do x := x + 1;
      while x < 33 do x := x + 1;
      while x < 34 do x := x + 1;
      while x < 35 do x := x + 1;
      while x < 36 do x := x + 1;
      while x < 37 do x := x + 1;
      while x < 38 do x := x + 1;
      while x < 39 do x := x + 1;
      while x < 40 do x := x + 1;
      while x < 41 do x := x + 1;
      while x < 42 do x := x + 1;
      while x < 43 do x := x + 1;
      while x < 44 do x := x + 1;
      while x < 45 do x := x + 1;
      while x < 46 do x := x + 1;
      while x < 47 do x := x + 1;
      while x < 48 do x := x + 1;
      while x < 49 do x := x + 1;
      while x < 50 do x := x + 1;
      while x < 51 do x := x + 1;
      while x < 52 do x := x + 1;
      while x < 53 do x := x + 1;
      while x < 54 do x := x + 1;
      while x < 55 do x := x + 1;
      while x < 56 do x := x + 1;
      while x < 57 do x := x + 1;
      while x < 58 do x := x + 1;
      while x < 59 do x := x + 1;
      while x < 60 do x := x + 1;
      while x < 61 do x := x + 1;
      while x < 62 do x := x + 1;
      while x < 63 do x := x + 1;
      while x < 64 do x := x + 1;
      while x < 65 do x := x + 1;
      while x < 66 do x := x + 1;
      while x < 67 do x := x + 1;
      while x < 68 do x := x + 1;
      while x < 69 do x := x + 1;
      while x < 70 do x := x + 1;
      while x < 71 do x := x + 1;
      while x < 72 do x := x + 1;
      while x < 73 do x := x + 1;
      while x < 74 do x := x + 1;
      while x < 75 do x := x + 1;
      while x < 76 do x := x + 1;
      while x < 77 do x := x + 1;
      while x < 78 do x := x + 1;
      while x < 79 do x := x + 1;
      while x < 80 do x := x + 1;
      while x < 81 do x := x + 1;
      while x < 82 do x := x + 1;
      while x < 83 do x := x + 1;
      while x < 84 do x := x + 1;
      while x < 85 do x := x + 1;
      while x < 86 do x := x + 1;
      while x < 87 do x := x + 1;
      while x < 88 do x := x + 1;
      while x < 89 do x := x + 1;
      while x < 90 do x := x + 1;
      while x < 91 do x := x + 1;
      while x < 92 do x := x + 1;
      while x < 93 do x := x + 1;
      while x < 94 do x := x + 1;
      while x < 95 do x := x + 1;
      while x < 96 do x := x + 1;
      while x < 97 do x := x + 1;
      while x < 98 do x := x + 1;
      while x < 99 do x := x + 1;
      while x < 100 do x := x + 1;
      while x < 101 do x := x + 1;
      while x < 102 do x := x + 1;
      while x < 103 do x := x + 1;
      while x < 104 do x := x + 1;
      while x < 105 do x := x + 1;
      while x < 106 do x := x + 1;
      while x < 107 do x := x + 1;
      while x < 108 do x := x + 1;
      while x < 109 do x := x + 1;
      while x < 110 do x := x + 1;
      while x < 111 do x := x + 1;
      while x < 112 do x := x + 1;
      while x < 113 do x := x + 1;
      while x < 114 do x := x + 1;
      while x < 115 do x := x + 1;
      while x < 116 do x := x + 1;
      while x < 117 do x := x + 1;
      while x < 118 do x := x + 1;
      while x < 119 do x := x + 1;
      while x < 120 do x := x + 1;
      while x < 121 do x := x + 1;
      while x < 122 do x := x + 1;
      while x < 123 do x := x + 1;
      while x < 124 do x := x + 1;
      while x < 125 do x := x + 1;
      while x < 126 do x := x + 1;
      while x < 127 do x := x + 1;
      while x < 128 do x := x + 1;
      while x < 129 do x := x + 1;
      while x < 130 do x := x + 1;
      while x < 131 do x := x + 1;
      while x < 132 do x := x + 1;
      while x < 133 do x := x + 1;
      while x < 134 do x := x + 1;
      while x < 135 do x := x + 1;
      while x < 136 do x := x + 1;
      while x < 137 do x := x + 1;
      while x < 138 do x := x + 1;
      while x < 139 do x := x + 1;
      while x < 140 do x := x + 1;
      output x

  - name: body-of-24-operators
    description: "Jumps go forwards and backwards over 12 assignments, with 24 operators."
    program: |
      s := 0;
      i := 0;
      k := 0;
      while i < 4 do (i := i + 1; if i < 4 then (if i = 2 then output 0 else (
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k
      )) else output 1; output s);
      output i

  - name: body-of-80-operators
    description: "Jumps go forwards and backwards over 40 assignments, with 80 operators."
    program: |
      s := 0;
      i := 0;
      k := 0;
      while i < 4 do (i := i + 1; if i < 4 then (if i = 2 then output 0 else (
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k
      )) else output 1; output s);
      output i

  - name: body-of-280-operators
    description: "Jumps go forwards and backwards over 140 assignments, with 280 operators."
    program: |
      s := 0;
      i := 0;
      k := 0;
      while i < 4 do (i := i + 1; if i < 4 then (if i = 2 then output 0 else (
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k;
      s := s+1-k
      )) else output 1; output s);
      output i

  - name: body-of-3900-operators
    description: "Jumps go forwards and backwards over 300 assignments, with 3900 operators."
    tags: [long]
    program: |
      s := 0;
      i := 0;
      k := 0;
      while i < 4 do (i := i + 1; if i < 4 then (if i = 2 then output 0 else (
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+1-k
      )) else output 1; output s);
      output i

  - name: body-of-33900-operators
    description: "Jumps go forwards and backwards over 300 assignments, with 33900 operators."
    tags: [long]
    program: |
      s := 0;
      i := 0;
      k := 0;
      while i < 4 do (i := i + 1; if i < 4 then (if i = 2 then output 0 else (
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k;
      s := s+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+k+1-k
      )) else output 1; output s);
      output i
