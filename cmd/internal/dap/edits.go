package dap

import (
	"os"

	"example.com/ipe/cmd/internal/load"
	"example.com/ipe/internal/source"
)

// This file follows the edits that the user makes while a program runs. The client's lines and columns
// are those of the text that the user has now, so each place is carried to and from the text that runs.

// A draft is a program's text as the user has it now: the file, or what the editor sent if that is newer.
type draft struct {
	text          *source.File
	shown, toCode lineMap     // from the text that runs to this one, and back
	saved         os.FileInfo // the file when it was last looked at; nil if it was not there
	unsaved       bool        // the text came from the editor
}

func (d *draft) set(running, text *source.File) {
	d.text = text
	d.shown, d.toCode = mapLines(running, text)
}

// fileChanged reports whether the file has been saved since it was last looked at.
func (d *draft) fileChanged(path string) bool {
	old := d.saved
	d.saved, _ = os.Stat(path) // a file that is gone leaves the text as it was
	if d.saved == nil || !d.saved.Mode().IsRegular() {
		return false
	}
	return old == nil || old.Size() != d.saved.Size() || !old.ModTime().Equal(d.saved.ModTime())
}

type editedArguments struct {
	Text *string `json:"text"`
}

// edited takes the text of the program from an editor that has not saved it.
func (s *server) edited(args editedArguments) (any, error) {
	t := s.debuggee.target
	if args.Text == nil || len(*args.Text) > source.MaxSize {
		return nil, badArgument.With("text", aProgram)
	}
	t.draft.fileChanged(t.path)
	t.draft.unsaved = true
	s.redraft(*args.Text)
	return nil, nil
}

// followFile takes the text of the program from its file, if that has been saved again.
func (s *server) followFile() {
	d := s.debuggee
	if d == nil || d.ended || !d.draft.fileChanged(d.path) {
		return
	}
	data, err := load.Read(d.path)
	if err != nil {
		return // a restart will say why
	}
	if text, _, err := source.Decode(data); err == nil {
		d.draft.unsaved = false
		s.redraft(text)
	}
}

func (s *server) redraft(text string) {
	d := s.debuggee
	if text == d.draft.text.Text {
		return
	}
	old := d.draft.text
	d.draft.set(d.Document().Source(), source.New(old.Name, text))
	s.carryBreakpoints(d.path, old, d.draft.text)
	if debugging(s) != nil {
		return
	}
	s.borrow()
	s.bind()
	if d.draft.shown.differs() {
		s.tellStale()
	}
}

// tellStale says, once in a run, that it is not of the text that the user has. The session must be at rest.
func (s *server) tellStale() {
	if d := s.debuggee; !d.stale {
		d.stale = true
		s.tell(fileChanged)
	}
}

// carryBreakpoints keeps the breakpoints of a file on their lines when its text changes, as editors do.
func (s *server) carryBreakpoints(path string, old, now *source.File) {
	moved, _ := mapLines(old, now)
	first := s.origin()
	for _, group := range s.breakpoints.groups {
		for _, b := range group {
			if b.path == "" || !sameFile(b.path, path) {
				continue
			}
			if b.column > first.Column {
				at, _ := moved.offset(s.offset(old, b.line, b.column))
				b.column = now.Position(at, source.UTF16).Column + first.Column
			}
			line, _ := moved.line(max(b.line-first.Line, 0))
			b.line = line + first.Line
		}
	}
}
