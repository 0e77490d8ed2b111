package dialect

import (
	"strings"

	"github.com/pelletier/go-toml/v2/unstable"

	"example.com/ipe/internal/source"
)

// FindDefault returns the span of the value of "dialect" in the text of an ipe.toml, with its quotes.
// The span is empty if there is none.
func FindDefault(text string) source.Span {
	// What ParseConfig forgives is replaced by as many bytes, so that the offsets hold.
	text = strings.NewReplacer("\r", "\n", "\u00a0", "  ").Replace(text)
	var p unstable.Parser
	p.Reset([]byte(text))
	for p.NextExpression() && p.Expression().Kind == unstable.KeyValue {
		key, value := p.Expression().Key(), p.Expression().Value()
		isDefault := key.Next() && key.IsLast() && strings.EqualFold(string(key.Node().Data), "dialect")
		if isDefault && value.Kind == unstable.String {
			return source.Span{Start: int(value.Raw.Offset), End: int(value.Raw.Offset + value.Raw.Length)}
		}
	}
	return source.Span{}
}

// SetDefault returns the text of an ipe.toml with a dialect as that of its folder, and all else as it was.
func SetDefault(text, name string) string {
	edit := source.Edit{Span: FindDefault(text), Text: `"` + name + `"`}
	if edit.Empty() {
		// Only at the very top is it surely outside every table, and apart from every comment's subject.
		edit.Text = "dialect = " + edit.Text + source.New("", text).EOL()
	}
	return source.Apply(text, []source.Edit{edit})
}
