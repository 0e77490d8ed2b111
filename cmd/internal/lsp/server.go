// Package lsp is the language server. It only translates between the protocol and package lang.
//
// One goroutine reads messages into an inbox. Another, the one that calls Serve, owns all
// the state and handles them strictly in order, so an answer is never stale. An edit only
// changes a document's text: the analysis runs when the inbox is empty or a request needs
// it, so there is no delay for one keystroke and no waste for a burst of them.
//
// The types of go.lsp.dev are used for what is sent. What is received goes into small types
// of this package, which keep URIs as written and forgive what real clients get wrong.
package lsp

import (
	"fmt"
	"io"
	"log"
	"runtime/debug"
	"strings"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"example.com/ipe/internal/diag"
)

// Options are what the command line says.
type Options struct {
	Dialect   string    // overrides what files and settings say
	Lang      diag.Lang // unless a setting says otherwise
	ClientPID int       // a process to end with, or 0
	Log       io.Writer
}

// A phase is a stage of the protocol's lifecycle.
type phase uint8

const (
	starting phase = iota
	running
	shutDown
)

type server struct {
	options Options
	log     *log.Logger
	out     outbox
	phase   phase
	exited  bool

	client    client
	settings  settings
	documents map[string]*document // by URI, as the client writes it
	configs   map[string]*config   // by folder

	formatNotice formatNotice
	usualPercent *int // the collector's setting, while makeRoom has raised it
	heapPrepared bool

	lastCall int64
	awaited  map[jsonrpc2.ID]func(result []byte) // the server's own requests
}

// A handler takes the parameters of a request or a notification.
type handler func(s *server, params []byte) (result any, err error)

var requests = map[string]handler{
	protocol.MethodInitialize:                       decoded((*server).initialize),
	protocol.MethodShutdown:                         (*server).shutdown,
	protocol.MethodTextDocumentCompletion:           onDocument(view.completion),
	protocol.MethodTextDocumentHover:                onDocument(view.hover),
	protocol.MethodTextDocumentSignatureHelp:        onDocument(view.signatureHelp),
	protocol.MethodTextDocumentDefinition:           onDocument(view.definition),
	protocol.MethodTextDocumentReferences:           onDocument(view.references),
	protocol.MethodTextDocumentDocumentHighlight:    onDocument(view.documentHighlight),
	protocol.MethodTextDocumentPrepareRename:        onDocument(view.prepareRename),
	protocol.MethodTextDocumentRename:               onDocument(view.rename),
	protocol.MethodTextDocumentDocumentSymbol:       onDocument(view.documentSymbol),
	protocol.MethodTextDocumentFoldingRange:         onDocument(view.foldingRange),
	protocol.MethodTextDocumentSelectionRange:       onDocument(view.selectionRange),
	protocol.MethodTextDocumentSemanticTokensFull:   onDocument(view.semanticTokens),
	protocol.MethodTextDocumentSemanticTokensRange:  onDocument(view.semanticTokens),
	protocol.MethodTextDocumentInlayHint:            onDocument(view.inlayHint),
	protocol.MethodTextDocumentInlineValue:          onDocument(view.inlineValue),
	protocol.MethodTextDocumentCodeAction:           onDocument(view.codeAction),
	protocol.MethodTextDocumentFormatting:           decoded((*server).formatting),
	protocol.MethodTextDocumentRangeFormatting:      decoded((*server).formatting),
	protocol.MethodTextDocumentOnTypeFormatting:     onDocument(view.onTypeFormatting),
	protocol.MethodTextDocumentPrepareCallHierarchy: onDocument(view.prepareCallHierarchy),
	protocol.MethodCallHierarchyIncomingCalls:       onRoutine(hierarchy.incomingCalls),
	protocol.MethodCallHierarchyOutgoingCalls:       onRoutine(hierarchy.outgoingCalls),
	"ipe/evaluatableExpression":                     onDocument(view.evaluatableExpression),
	"ipe/flowchart":                                 onDocument(view.flowchart),
	protocol.MethodWorkspaceExecuteCommand:          decoded((*server).executeCommand),
}

var notifications = map[string]handler{
	protocol.MethodInitialized:                     (*server).initialized,
	protocol.MethodTextDocumentDidOpen:             decoded((*server).didOpen),
	protocol.MethodTextDocumentDidChange:           decoded((*server).didChange),
	protocol.MethodTextDocumentDidClose:            decoded((*server).didClose),
	protocol.MethodTextDocumentDidSave:             decoded((*server).didSave),
	protocol.MethodWorkspaceDidChangeWatchedFiles:  (*server).didChangeFiles,
	protocol.MethodWorkspaceDidChangeConfiguration: decoded((*server).didChangeConfiguration),
}

// decoded makes a handler of a function that takes its parameters as a type.
func decoded[P any](handle func(*server, *P) (any, error)) handler {
	return func(s *server, raw []byte) (any, error) {
		var params P
		if err := protocol.Unmarshal(raw, &params); err != nil {
			return nil, failure(jsonrpc2.InvalidParams, "invalid parameters: %v", err)
		}
		return handle(s, &params)
	}
}

func failure(code jsonrpc2.Code, format string, args ...any) error {
	return jsonrpc2.NewError(code, strings.ToValidUTF8(fmt.Sprintf(format, args...), "\uFFFD"))
}

// pollEvery is how often the server looks at ipe.toml files and at its client's process.
const pollEvery = 500 * time.Millisecond

// Serve speaks the protocol until it is told to exit, the input ends, or the client is gone.
// It returns the exit status: 0 if it was shut down first.
func Serve(in io.Reader, out io.Writer, o Options) int {
	s := &server{
		options: o, log: log.New(o.Log, "ipe-lsp: ", 0), out: outbox{w: out},
		settings:  settings{lang: o.Lang, hints: true},
		documents: map[string]*document{}, configs: map[string]*config{}, awaited: map[jsonrpc2.ID]func([]byte){},
	}
	s.client.follow(o.ClientPID)
	inbox := listen(in)
	defer inbox.close()
	poll := time.NewTicker(pollEvery)
	defer poll.Stop()
	for !s.exited && s.out.err == nil {
		select {
		case m, open := <-inbox.messages:
			s.exited = !open
			if open {
				s.dispatch(m, inbox.take(m))
			}
		case <-poll.C:
			s.exited = s.client.isGone()
			s.notified("poll", (*server).didChangeFiles, nil)
			if len(inbox.messages) == 0 { // or the save may be among them
				s.pollFormatNotice()
			}
		}
		if len(inbox.messages) == 0 && !s.exited {
			s.publishAll()
		}
	}
	if s.phase == shutDown {
		return 0
	}
	return 1
}

var tooLarge = diag.T(
	"El editor ha enviado un mensaje de más de {0} MiB, que se ha descartado. Si tienes abierto un archivo enorme, ciérralo.",
	"The editor sent a message of more than {0} MiB, which was dropped. If you have a huge file open, close it.")

func (s *server) dispatch(m incoming, cancelled bool) {
	switch message := m.Message.(type) {
	case *jsonrpc2.Call:
		if cancelled {
			s.out.reply(message.ID(), nil, protocol.ErrRequestCancelled)
			break
		}
		result, err := s.answer(message)
		s.out.reply(message.ID(), result, err)
	case *jsonrpc2.Notification:
		if handle := notifications[message.Method()]; handle != nil && s.phase == running {
			s.notified(message.Method(), handle, message.Params())
		}
		s.exited = message.Method() == protocol.MethodExit
	case *jsonrpc2.Response:
		then := s.awaited[message.ID()]
		delete(s.awaited, message.ID())
		if then != nil && message.Err() == nil {
			then(message.Result())
		}
	default:
		s.log.Print(m.err)
		s.out.reply(m.id, nil, m.err)
		if m.tooLarge {
			s.show(tooLarge.With(maxMessage >> 20))
		}
	}
}

func (s *server) answer(call *jsonrpc2.Call) (any, error) {
	method := call.Method()
	switch initializes := method == protocol.MethodInitialize; {
	case s.phase == starting && !initializes:
		return nil, failure(jsonrpc2.ServerNotInitialized, "%s came before initialize", method)
	case s.phase == running && initializes:
		return nil, failure(jsonrpc2.InvalidRequest, "the server is already initialized")
	case s.phase == shutDown:
		return nil, failure(jsonrpc2.InvalidRequest, "%s came after shutdown", method)
	case requests[method] == nil:
		return nil, failure(jsonrpc2.MethodNotFound, "unknown method %s", diag.Excerpt(method))
	}
	s.publishAll() // so that the client never has an answer about a text whose diagnostics it lacks
	return s.guarded(method, requests[method], call.Params())
}

// notified runs a handler whose errors nobody waits for.
func (s *server) notified(what string, handle handler, params []byte) {
	if _, err := s.guarded(what, handle, params); err != nil {
		s.log.Printf("%s: %v", what, err)
	}
}

// guarded runs a handler, and turns a panic into an error.
func (s *server) guarded(what string, handle handler, params []byte) (result any, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			s.log.Printf("panic in %s: %v\n%s", what, cause, debug.Stack())
			result, err = nil, failure(jsonrpc2.InternalError, "internal error in %s: %v", what, cause)
		}
	}()
	return handle(s, params)
}

// refusal words for the user the reason why a request cannot be met.
func (s *server) refusal(err error) error {
	return failure(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), "%s", diag.Localize(err, s.settings.lang))
}

func (s *server) show(warning diag.Text) {
	s.out.notify(protocol.MethodWindowShowMessage,
		&protocol.ShowMessageParams{Type: protocol.MessageTypeWarning, Message: warning.In(s.settings.lang)})
}

// inform is show for what is no cause for alarm.
func (s *server) inform(message string) {
	s.out.notify(protocol.MethodWindowShowMessage,
		&protocol.ShowMessageParams{Type: protocol.MessageTypeInfo, Message: message})
}

// ask sends a request to the client. If it succeeds and then is not nil, then gets the result.
func (s *server) ask(method string, params any, then func(result []byte)) {
	s.lastCall++
	id := jsonrpc2.NewNumberID(s.lastCall)
	if then != nil {
		s.awaited[id] = then
	}
	s.out.call(id, method, params)
}
