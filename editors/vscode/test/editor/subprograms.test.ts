// Writing subprograms and lists, starting from a plain file.
import { inVSCode } from "./harness";

const test = inVSCode({
  files: { "nuevo.e": "", "media.e": "leer(a);\nleer(b);\nsuma := a + b;\nm := suma / 2;\nescribir(m);\n" },
  // The suggestions would take some of the keys that these tests type faster than a person.
  settings: { "editor.quickSuggestions": { other: false }, "editor.suggestOnTriggerCharacters": false },
  laptop: true,
});

test("indents a function and a matrix as they are typed, and doubles no bracket", async (code) => {
  await code.open("nuevo.e");
  await code.shows(".statusbar-item", "es2017");
  await code.type("funcion f(x)\n");
  await code.reads(1, "funcion f(x)", "    ");
  await code.type("devolver [");
  await code.reads(2, "    devolver []");
  await code.type("\n");
  await code.reads(2, "    devolver [", "        ", "    ]");
  await code.type("[x, 1],\n");
  await code.reads(3, "        [x, 1],", "        ", "    ]");
  await code.type("[2, x]\n");
  await code.reads(4, "        [2, x]", "        ", "    ]");
  await code.type("]");
  await code.reads(5, "    ]");
  await code.type(";\n");
  await code.reads(5, "    ];", "    ");
  await code.type("fin_funcion;");
  await code.reads(1, "funcion f(x)", "    devolver [", "        [x, 1],", "        [2, x]", "    ];", "fin_funcion;");
  await code.shows(".statusbar-item", "es2017+");
});

test("says why a selection cannot be extracted", async (code) => {
  await code.open("media.e");
  await code.goTo(3, 9);
  await code.press("Shift+ArrowDown", "Control+Shift+R");
  await code.shows(".action-widget .option-disabled", "No se puede extraer. Selecciona instrucciones enteras");
  await code.press("Escape");
});

test("extracts a function, and asks for its name", async (code) => {
  await code.goTo(3);
  await code.press("Shift+ArrowDown", "Shift+ArrowDown", "Control+Shift+R");
  await code.shows(".action-widget .monaco-list-row.focused", "Extraer a una función");
  await code.press("Enter");
  await code.page.locator(".rename-box input:focus").waitFor();
  await code.type("media\n");
  const definition = ["funcion media(a, b)", "    suma := a + b;", "    m := suma / 2;", "    devolver m;", "fin_funcion;"];
  await code.reads(1, ...definition, "", "leer(a);", "leer(b);", "m := media(a, b);", "escribir(m);");
});

test("offers the twin next to the file's dialect", async (code) => {
  await (await code.shows(".statusbar-item", "es2017+")).click();
  await code.shows('.quick-input-list .monaco-list-row[data-index="1"]', "sin funciones ni listas");
  await (await code.shows(".quick-input-list .monaco-list-row", "es2024+")).click();
  await code.reads(1, "!! ipe: dialect=es2024+");
});
