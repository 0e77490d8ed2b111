package dap

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/google/go-dap"

	"example.com/ipe/internal/lazyregexp"
	"example.com/ipe/internal/run"
	"example.com/ipe/internal/source"
)

// A place is a span as the client counts. The library's own types would leave out line 0.
type place struct {
	Line      int `json:"line"`
	Column    int `json:"column"`
	EndLine   int `json:"endLine,omitempty"`
	EndColumn int `json:"endColumn,omitempty"`
}

// origin returns the numbers of the first line and the first column.
func (s *server) origin() (first source.Position) {
	if s.client.LinesStartAt1 {
		first.Line = 1
	}
	if s.client.ColumnsStartAt1 {
		first.Column = 1
	}
	return first
}

// place returns where a span of the code is in the text that the user has now.
func (s *server) place(t *target, span source.Span) place {
	file, first := t.draft.text, s.origin()
	span = t.draft.shown.span(span)
	start, end := file.Position(span.Start, source.UTF16), file.Position(span.End, source.UTF16)
	return place{start.Line + first.Line, start.Column + first.Column, end.Line + first.Line, end.Column + first.Column}
}

// cursor is place, for something that the editor goes to. VS Code selects all of a range when it does,
// and the next key would replace that code, so it is told only the start.
func (s *server) cursor(t *target, span source.Span) place {
	p := s.place(t, span)
	if s.client.ClientID == "vscode" {
		p.EndLine, p.EndColumn = 0, 0
	}
	return p
}

func (s *server) offset(file *source.File, line, column int) int {
	first := s.origin()
	line, column = max(line, first.Line)-first.Line, max(column, first.Column)-first.Column
	return file.Offset(source.Position{Line: line, Column: column}, source.UTF16)
}

// locate returns the site that a function finds for a line or, if a column is given, for that point of it.
func (s *server) locate(t *target, line, column int, find func(source.Span) (run.Site, bool)) (run.Site, error) {
	start, runs := t.draft.toCode.offset(s.offset(t.draft.text, line, column))
	if !runs {
		return run.Site{}, newLine
	}
	span := source.At(start)
	if column <= s.origin().Column {
		file := t.Document().Source()
		span = file.LineSpan(file.Line(start))
	}
	site, found := find(span)
	if !found {
		return site, noStatement
	}
	return site, nil
}

var drive = lazyregexp.New(`^/?[A-Za-z]:`)

// localPath returns the absolute path for one of the client's, which may be a URI or be relative to a folder.
func (s *server) localPath(path, dir string) string {
	if u, err := url.Parse(path); err == nil && u.Scheme == "file" {
		path = u.Path
		if u.Host != "" && u.Host != "localhost" {
			path = "//" + u.Host + path
		} else if drive().MatchString(path) {
			path = strings.TrimPrefix(path, "/")
		}
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(dir, path)
	}
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	return s.confine(path)
}

// foldDrive gives a path the one spelling of its drive letter, about which editors are careless.
func foldDrive(path string) string { return drive().ReplaceAllStringFunc(path, strings.ToUpper) }

// sameFile reports whether two paths lead to one file, through any links and in any case that the system allows.
func sameFile(a, b string) bool {
	if foldDrive(a) == foldDrive(b) {
		return true
	}
	first, errA := os.Stat(a)
	second, errB := os.Stat(b)
	return errA == nil && errB == nil && os.SameFile(first, second)
}

// source names the program as the client did when it set breakpoints, so that it opens no second copy.
func (s *server) source() *dap.Source {
	path := s.debuggee.path
	if s.debuggee.alias != "" {
		path = s.debuggee.alias
	}
	named := &dap.Source{Name: filepath.Base(path), Path: path}
	if s.client.PathFormat == "uri" {
		named.Path = (&url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
	}
	return named
}
