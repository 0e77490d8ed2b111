package dap

import (
	"bytes"
	"context"
	"path/filepath"
	"strings"

	"github.com/google/go-dap"

	"example.com/ipe/cmd/internal/dap/relay"
	"example.com/ipe/internal/diag"
	"example.com/ipe/internal/run"
)

// A terminal is the editor's integrated terminal, reached through a relay that runs in it.
type terminal struct {
	link    *relay.Link
	out     *outbox[relay.Order]
	request int // the number of the runInTerminal request
	ready   bool
	asked   bool // the relay is reading a line
	hinted  bool // it shows the note of a stop before a read
	run     int  // counts the restarts
	room    room
}

// terminalSlow is short, since a notification shows only its first line.
var terminalSlow = diag.T(
	"El terminal tarda en abrirse. Espera unos segundos.",
	"The terminal is slow to open. Wait a few seconds.")

// console returns where the debuggee is to read and write, or nil while its terminal opens.
func (s *server) console() console {
	d := s.debuggee
	possible := s.client.SupportsRunInTerminalRequest && s.executable != ""
	switch {
	case d.Console == inDebugConsole || d.noTerminal:
		s.dropTerminal()
	case !possible && d.Console == inTerminal:
		s.announceFallback(cannotOpenTerminals)
	case !possible:
	case s.terminal == nil:
		err := s.openTerminal()
		if err == nil {
			return nil
		}
		s.announceFallback(err)
	case s.terminal.ready:
		resizable := d.InputEvents && s.client.ClientID == "vscode"
		s.terminal.room = room{wire: s.wire, messages: s.messages, resizable: resizable}
		return s.terminal
	default:
		return nil
	}
	return &debugConsole{wire: s.wire, messages: s.messages, entered: make(chan string)}
}

// tell writes a line in the debug console. The session must be at rest.
func (s *server) tell(text diag.Text) {
	if c := s.debugConsole(); c != nil {
		c.tell(text)
	} else {
		s.wire.output("console", s.say(text)+"\n")
	}
}

// debugConsole returns the program's console if it is that, or nil.
func (s *server) debugConsole() (c *debugConsole) {
	if d := s.debuggee; d != nil && d.screen != nil {
		c, _ = d.screen.console.(*debugConsole)
	}
	return c
}

func (s *server) openTerminal() error {
	link, err := relay.Listen()
	if err != nil {
		return err
	}
	args := dap.RunInTerminalRequestArguments{
		Kind: "integrated", Title: filepath.Base(s.debuggee.path), Cwd: shellFolder(s.debuggee.path),
		Args: []string{s.executable, "--" + relayFlag, link.Address},
		Env:  map[string]any{relay.SecretVariable: link.Secret},
	}
	r := &dap.RunInTerminalRequest{Request: dap.Request{Command: "runInTerminal"}, Arguments: args}
	s.terminal = &terminal{
		link: link, out: newOutbox(link.Send), request: s.wire.send("request", &r.ProtocolMessage, r, 0),
	}
	return nil
}

// shellFolder returns where the terminal of a program should be, or "" to leave it where it is. The editor types
// "cd FOLDER && COMMAND", and cmd.exe cannot go to a network folder. The relay itself needs no folder.
func shellFolder(program string) string {
	folder := filepath.Dir(program)
	if strings.HasPrefix(folder, `\\`) {
		return ""
	}
	return folder
}

// dropTerminal lets the terminal go once it has shown what is on its way.
func (s *server) dropTerminal() {
	if t := s.terminal; t != nil {
		s.terminal = nil
		s.closing.Go(func() {
			t.out.close()
			t.link.Close()
		})
	}
}

func (s *server) terminalResponse(m *incoming) {
	t := s.terminal
	awaited := t != nil && !t.ready && m.RequestSeq == t.request
	if awaited && !m.Success {
		s.withoutTerminal(editorRefused.With(diag.Excerpt(m.Message)))
	}
}

func (s *server) terminalNews(news relay.News) {
	switch news {
	case relay.Connected:
		s.terminal.ready = true
		s.start()
	case relay.Slow:
		if !s.terminal.ready {
			s.wire.output("important", s.say(terminalSlow)+"\n")
		}
	case relay.Absent:
		s.withoutTerminal(terminalSilent)
	case relay.Interrupted:
		s.finish(exitInterrupted)
	case relay.Gone:
		s.halt()
		s.tell(terminalClosed)
		s.finish(exitInterrupted)
	}
}

// withoutTerminal runs the program in the debug console after all.
func (s *server) withoutTerminal(why diag.Text) {
	s.announceFallback(why)
	s.debuggee.noTerminal = true
	s.start()
}

// announceFallback says why the program is in the debug console, which the user is not looking at.
func (s *server) announceFallback(why error) {
	s.wire.output("important", s.say(noTerminal.With(why))+"\n")
	if s.debuggee.InputEvents {
		s.wire.event("ipe/console", map[string]string{"console": inDebugConsole})
	}
}

// news is nil if there is no terminal.
func (t *terminal) news() <-chan relay.News {
	if t == nil {
		return nil
	}
	return t.link.News
}

func (*terminal) name() string  { return inTerminal }
func (t *terminal) typed() bool { return t.link.Streams.Stdin }

func (t *terminal) kind() run.Screen {
	if t.link.Streams.Stdout {
		return run.Terminal
	}
	return run.Stream
}

func (t *terminal) write(ctx context.Context, p []byte) {
	t.room.prepare(ctx, p, t.link.Size)
	t.out.put(relay.Order{Stdout: bytes.Clone(p)}, len(p))
	t.out.throttle(ctx)
}

func (t *terminal) beforeRead(note string) {
	t.hinted = true
	t.out.put(relay.Order{Hint: note}, len(note))
}

func (t *terminal) unhint() {
	if t.hinted {
		t.hinted = false
		t.out.put(relay.Order{Unhint: true}, 0)
	}
}

func (*terminal) prompt(run.Want) {}

func (t *terminal) read(ctx context.Context) (string, error) {
	if !t.asked {
		t.asked = true
		t.out.put(relay.Order{Read: true, Run: t.run}, 0)
	}
	for {
		select {
		case line := <-t.link.Lines:
			if line.Run == t.run {
				t.asked = false
				return line.Text, line.Err()
			}
		case <-ctx.Done():
			return "", ctx.Err()
		}
	}
}

func (t *terminal) advise(text string) { t.out.put(relay.Order{Stderr: text + " "}, len(text)) }

func (t *terminal) restart() {
	t.run++
	t.asked, t.hinted = false, false
	t.out.put(relay.Order{Discard: true, Reset: true, Stderr: "\n"}, 0)
}

func (t *terminal) end(e ending) {
	// What was typed for the program, a stray F10 included, is no command for the shell.
	last, streams := relay.Order{Discard: true, Reset: e.aborted, Exit: true, Status: e.status}, t.link.Streams
	textFollows := streams.Stdout || e.report != nil
	if e.midLine && textFollows && streams.Stderr {
		last.Stderr = "\n"
	}
	last.Stderr += t.room.lastWord()
	if e.report != nil {
		last.Stderr += e.report(streams.Color)
	}
	t.out.put(last, 0)
}
