package interp_test

import (
	"context"
	"fmt"
	"os"
	"strings"

	"example.com/ipe/analysis"
	"example.com/ipe/interp"
)

func Example() {
	text := "leer(n); escribir(n!); escribir('\\n'); escribir(1 / (n - 5));"
	program, err := interp.Compile(analysis.AnalyzeText("f.e", text, analysis.Options{Lang: "en"}))
	if err == nil {
		err = program.Run(context.Background(), interp.Options{Input: strings.NewReader("5"), Output: os.Stdout})
	}
	fmt.Println(err)
	// Output:
	// 120
	// f.e:1:49: `1` cannot be divided by zero. Check the divisor before dividing.
}

func ExampleDebugger() {
	text := "s := 0;\npara i desde 1 hasta 3 hacer\n  s := s + i;\nfin_para;\nescribir(s);"
	program, _ := interp.Compile(analysis.AnalyzeText("suma.e", text, analysis.Options{}))
	d := program.Debug(interp.Options{}, 5)
	for _, move := range []func(context.Context) (int, error){d.Continue, d.StepBack, d.StepBack, d.Step} {
		line, _ := move(context.Background())
		s, _ := d.Evaluate("s")
		fmt.Printf("line %d, s = %s\n", line, s)
	}
	// Output:
	// line 5, s = 6
	// line 2, s = 6
	// line 3, s = 3
	// line 2, s = 6
}
