package dialect_test

import (
	"os"
	"regexp"
	"testing"

	"example.com/ipe/internal/dialect"
)

func TestTheManualsExampleWorks(t *testing.T) {
	page, err := os.ReadFile("../../docs/dialects.md")
	if err != nil {
		t.Fatal(err)
	}
	if _, err := dialect.ParseConfig(regexp.MustCompile("(?s)```toml\n(.*?)```").FindSubmatch(page)[1]); err != nil {
		t.Errorf("the example: %v", err)
	}
}
