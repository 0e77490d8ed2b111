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
