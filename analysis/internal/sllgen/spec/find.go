package spec

import (
	"cmp"
	"path"
	"slices"
	"strings"

	"example.com/ipe/analysis/internal/sllgen/scheme"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/source"
)

const parserMaker = "sllgen:make-string-parser"

// makers are the forms that take the two lists.
var makers = []string{
	parserMaker, "sllgen:make-stream-parser", "sllgen:make-string-scanner", "sllgen:make-stream-scanner",
	"sllgen:make-define-datatypes", "sllgen:show-define-datatypes", "sllgen:list-define-datatypes",
}

// A survey is what a file's code says about where the lists are.
type survey struct {
	call        scheme.Datum   // the one whose arguments they are
	calls       []scheme.Datum // the first of them all
	statement   scheme.Datum   // the first call that is in no other form
	definitions []scheme.Datum // each (define NAME VALUE)
	files       []scheme.Datum // the strings that name other files
}

func (s *survey) visit(d scheme.Datum) {
	if _, isData := quotation(d); isData {
		return
	}
	switch head := d.Head(); {
	case head == "define" && d.Child(1).Is(scheme.Symbol) && d.Child(2).Exists():
		s.definitions = append(s.definitions, d)
	case head == "require" || head == "#%require" || head == "load" || head == "load-relative" || head == "include":
		s.noteFiles(d)
		return
	case slices.Contains(makers, head) && d.Child(2).Exists():
		if len(s.calls) < maxCalls {
			s.calls = append(s.calls, d)
		}
		if !s.call.Exists() || head == parserMaker && s.call.Head() != parserMaker {
			s.call = d
		}
	}
	for child := range d.Children() {
		s.visit(child)
	}
}

func (s *survey) noteFiles(d scheme.Datum) {
	const most = 100
	if d.Is(scheme.String) && len(s.files) < most {
		s.files = append(s.files, d)
	}
	if head := d.Head(); head == "lib" || head == "planet" {
		return
	}
	for child := range d.Children() {
		s.noteFiles(child)
	}
}

// likelyFile returns the other file whose name most suggests a grammar, and whether it does at all.
func (s *survey) likelyFile() (file scheme.Datum, suggestive bool) {
	for _, hint := range []string{"gram", "lang", "leng", "lex", "spec", "pars", "synt", "sint", "scan"} {
		for _, f := range s.files {
			if strings.Contains(strings.ToLower(path.Base(f.Chars())), hint) {
				return f, true
			}
		}
	}
	if len(s.files) == 0 {
		return scheme.Datum{}, false
	}
	return s.files[len(s.files)-1], false
}

// definedAs returns the value of a definition. Entries typed just before a quoted list are passed over: they are strays.
func definedAs(definition scheme.Datum) scheme.Datum {
	const mostStrays = 20
	for n := 2; n < 2+mostStrays; n++ {
		d := definition.Child(n)
		if list, isQuoted := quotation(d); isQuoted && list.IsList() {
			return d
		}
		if isEntry := d.Head() != "" && d.Child(1).IsList() && !d.Child(3).Exists(); !isEntry {
			break
		}
	}
	return definition.Child(2)
}

// quotation returns the datum that a form quotes or quasiquotes.
func quotation(d scheme.Datum) (scheme.Datum, bool) {
	if head := d.Head(); head == "quote" || head == "quasiquote" {
		return d.Child(1), true
	}
	prefix := d.Prefix()
	return d.Child(0), prefix == "'" || prefix == "`" || prefix != "" && d.Curly()
}

// listIn returns the list that a value is written as, even if its quote is missing, or none.
func listIn(value scheme.Datum) scheme.Datum {
	list, isQuoted := quotation(value)
	switch {
	case isQuoted && list.IsList():
		return list
	case value.IsList() && value.Child(0).IsList() && shapeOf(value) >= grammarShape:
		return value
	}
	return scheme.Datum{}
}

// findLists returns the two lists. It reports why either is none.
func (r *reader) findLists() (lexical, grammar scheme.Datum) {
	var s survey
	for d := range r.Scheme.Data() {
		s.visit(d)
		if !s.statement.Exists() && slices.Contains(makers, d.Head()) {
			s.statement = d
		}
	}
	// An unread rest, or a wrong guess at a slip, may be all that hides a list.
	r.quiet = r.Scheme.Truncated || r.Scheme.Damaged(source.Span{End: len(r.file.Text)})
	if s.call.Exists() {
		lexical, grammar = r.arguments(&s)
		r.checkOtherCalls(&s, lexical, grammar)
	} else {
		lexical, grammar = byShape(s.definitions)
		r.reportMissing(&s, lexical, grammar)
	}
	r.quiet = false
	return r.unquote(lexical), r.unquote(grammar)
}

// arguments returns the values that the call is given.
func (r *reader) arguments(s *survey) (lexical, grammar scheme.Datum) {
	first, second := s.call.Child(1), s.call.Child(2)
	lexical, grammar = r.valueOf(s, first, diag.TheLexicalTable), r.valueOf(s, second, diag.TheGrammar)
	if shapeOf(listIn(lexical)) != grammarShape || shapeOf(listIn(grammar)) != lexicalShape {
		return lexical, grammar
	}
	at := r.opening(first.Span().Through(second.Span()))
	r.report(diag.ListsSwapped.At(at).Offer(swap(first, second)))
	return grammar, lexical
}

// valueOf returns the written list that an argument is or names, with its quote, or none.
func (r *reader) valueOf(s *survey, argument scheme.Datum, role diag.Text) scheme.Datum {
	value := argument
	if argument.Is(scheme.Symbol) {
		value = definedAs(s.definitionOf(argument))
	}
	switch {
	case !value.Exists():
		r.report(r.undefinedList(s, argument, role))
	case !listIn(value).Exists():
		r.report(diag.ListIsComputed.At(r.opening(value.Span()), role))
		return scheme.Datum{}
	case s.statement.Exists() && s.statement.Span().End < value.Span().Start:
		r.checkOrder(s, argument.Name())
	}
	return value
}

// checkOrder warns if the first statement uses a list before it is defined. Racket expands other calls later.
func (r *reader) checkOrder(s *survey, name string) {
	for use := range s.statement.Children() {
		if name == "" || use.Name() != name {
			continue
		}
		if d := s.definitionOf(use); d.Span().Start > use.Span().Start {
			r.report(diag.ListDefinedLate.At(use.Span(), shown(use)).Relate(d.Child(1).Span(), diag.NoteListDefined))
		}
		return
	}
}

// definitionOf returns the latest definition of a name as a list before its use, or else the first after it,
// or else one as something other than a list.
func (s *survey) definitionOf(use scheme.Datum) scheme.Datum {
	var asList, other scheme.Datum
	name := use.Name()
	for _, d := range s.definitions {
		switch {
		case d.Child(1).Name() != name:
		case !listIn(definedAs(d)).Exists():
			other = d
		case !asList.Exists() || d.Span().Start < use.Span().Start:
			asList = d
		}
	}
	return cmp.Or(asList, other)
}

func (r *reader) undefinedList(s *survey, use scheme.Datum, role diag.Text) *diag.Diagnostic {
	var lists []string
	arguments := []string{s.call.Child(1).Name(), s.call.Child(2).Name()}
	for _, d := range s.definitions {
		name := d.Child(1).Name()
		if !slices.Contains(arguments, name) && shapeOf(listIn(definedAs(d))) >= grammarShape {
			lists = append(lists, name)
		}
	}
	if meant := r.nearest(use.Name(), lists); meant != "" {
		meant = scheme.SymbolText(meant)
		return diag.ListMisspelt.At(use.Span(), shown(use), diag.Excerpt(meant)).Offer(guess(use.Span(), meant))
	}
	if file, _ := s.likelyFile(); file.Exists() {
		d := diag.ListInOtherFile.At(use.Span(), shown(use), role, diag.Excerpt(file.Chars()))
		return d.Relate(file.Span(), diag.NoteOtherFile)
	}
	return diag.ListUndefined.At(use.Span(), shown(use), role)
}

// reportMissing says what a file with no call lacks.
func (r *reader) reportMissing(s *survey, lexical, grammar scheme.Datum) {
	file, suggestive := s.likelyFile()
	switch {
	case lexical.Exists() && grammar.Exists():
	case lexical.Exists():
		r.report(diag.OnlyLexicalTable.At(r.opening(lexical.Span())))
	case grammar.Exists():
		r.report(diag.OnlyGrammar.At(r.opening(grammar.Span())))
	case suggestive:
		r.report(diag.ListsInOtherFile.At(file.Span(), diag.Excerpt(file.Chars())))
	case strings.TrimFunc(r.file.Text, source.IsSpace) == "":
		r.report(diag.EmptyGrammarFile.New())
	case file.Exists():
		r.report(diag.NoListsButFiles.At(file.Span(), diag.Excerpt(file.Chars())))
	default:
		r.report(diag.NoGrammarLists.New())
	}
}

// unquote returns the list that a value is written as, and checks how it is quoted.
func (r *reader) unquote(value scheme.Datum) scheme.Datum {
	list := listIn(value)
	start := value.Span().Start
	mark := source.Span{Start: start, End: start + len(value.Prefix())}
	switch {
	case !list.Exists():
	case list == value:
		r.report(diag.ListNotQuoted.At(r.opening(list.Span())).Offer(diag.Insert(start, "'", "'")))
	case value.Curly():
		r.report(diag.CurlyQuotes.At(mark, "'").Offer(diag.Replace(mark, "'")))
	case value.Prefix() == "'" || value.Head() == "quote":
	case unquoteIn(list).Exists():
		r.report(diag.ListHasUnquote.At(r.opening(unquoteIn(list).Span())))
		return scheme.Datum{}
	case value.Prefix() == "`":
		r.report(diag.ListQuasiquoted.At(mark).Offer(diag.Replace(mark, "'")))
	default:
		head := value.Child(0).Span()
		r.report(diag.ListQuasiquoted.At(head).Offer(diag.Replace(head, "quote")))
	}
	return list
}

// unquoteIn returns the first part of a quasiquoted datum that is code, or none.
func unquoteIn(d scheme.Datum) scheme.Datum {
	if head := d.Head(); strings.HasPrefix(d.Prefix(), ",") || head == "unquote" || head == "unquote-splicing" {
		return d
	}
	for child := range d.Children() {
		if found := unquoteIn(child); found.Exists() {
			return found
		}
	}
	return scheme.Datum{}
}
