package lsp

import "example.com/ipe/internal/diag"

// A formatNotice tells why a text was not formatted, without nagging an editor that formats at each save.
//
// The request does not say who made it, but one for a save is soon followed by didSave. Until that
// is seen, the user is told at once. From then on a notice waits, and is dropped if a save comes.
type formatNotice struct {
	onSave bool // the editor seems to format when it saves

	// The last refusal.
	uri     string
	version int32
	message string
	waiting bool // it has yet to be shown
	polls   int  // how many more may pass before a save has nothing to do with it
}

// savePolls is how many polls the save that asked for a formatting may take.
const savePolls = 4

// explainFormat takes the reason why a request to format fell short.
func (s *server) explainFormat(d *document, p *params, why error) {
	n, message := &s.formatNotice, diag.Localize(why, s.settings.lang)
	// A range is also asked for after each paste. Only the user asks again with no edit in between.
	mayBePaste := p.Range != nil && n.uri == string(d.uri) && n.message == message && n.version != d.version
	n.uri, n.version, n.message, n.polls = string(d.uri), d.version, message, savePolls
	n.waiting = n.onSave && !mayBePaste
	if !n.onSave && !mayBePaste {
		s.inform(message)
	}
}

func (s *server) didSave(p *syncParams) (any, error) {
	if n := &s.formatNotice; n.polls > 0 && n.uri == p.TextDocument.URI {
		n.onSave, n.waiting = true, false
	}
	return s.didChangeFiles(nil)
}

// pollFormatNotice shows a notice that no save has followed.
func (s *server) pollFormatNotice() {
	n := &s.formatNotice
	n.polls = max(0, n.polls-1)
	if n.polls == 0 && n.waiting {
		n.waiting = false
		s.inform(n.message)
	}
}
