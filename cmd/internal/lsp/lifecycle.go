package lsp

import (
	"go.lsp.dev/protocol"

	"example.com/ipe/cmd/internal/version"
	"example.com/ipe/internal/source"
)

type initializeParams struct {
	ProcessID    int    `json:"processId"`
	Locale       string `json:"locale"`
	Capabilities any    `json:"capabilities"`
	Options      any    `json:"initializationOptions"`
}

func (s *server) initialize(p *initializeParams) (any, error) {
	s.phase = running
	s.client.capabilities, s.client.locale = p.Capabilities, p.Locale
	s.client.follow(p.ProcessID)
	s.settings.initial = sectionOf(p.Options)
	s.configure(nil)

	yes, encoding := protocol.Boolean(true), protocol.PositionEncodingKindUTF16
	if s.client.prefers("general.positionEncodings", "utf-8", "utf-16") {
		s.client.unit, encoding = source.UTF8, protocol.PositionEncodingKindUTF8
	}
	c := protocol.ServerCapabilities{
		PositionEncoding: encoding,
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true), Change: new(protocol.TextDocumentSyncKindIncremental), Save: yes,
		},
		CompletionProvider: &protocol.CompletionOptions{TriggerCharacters: []string{"_", "#", "'"}},
		HoverProvider:      yes,
		SignatureHelpProvider: &protocol.SignatureHelpOptions{
			TriggerCharacters: []string{"(", ","}, RetriggerCharacters: []string{")"},
		},
		DefinitionProvider:              yes,
		ReferencesProvider:              yes,
		DocumentHighlightProvider:       yes,
		RenameProvider:                  yes,
		DocumentSymbolProvider:          yes,
		CallHierarchyProvider:           yes,
		FoldingRangeProvider:            yes,
		SelectionRangeProvider:          yes,
		SemanticTokensProvider:          &protocol.SemanticTokensOptions{Legend: legend, Full: yes, Range: yes},
		InlayHintProvider:               yes,
		InlineValueProvider:             yes,
		CodeActionProvider:              yes,
		ExecuteCommandProvider:          protocol.ExecuteCommandOptions{Commands: s.commands()},
		DocumentFormattingProvider:      yes,
		DocumentRangeFormattingProvider: yes,
		DocumentOnTypeFormattingProvider: protocol.DocumentOnTypeFormattingOptions{
			FirstTriggerCharacter: "\n", MoreTriggerCharacter: []string{";"},
		},
	}
	// The protocol allows these options only to a client that asks for them.
	if s.client.can("textDocument.rename.prepareSupport") {
		c.RenameProvider = &protocol.RenameOptions{PrepareProvider: new(true)}
	}
	if s.client.can(actionLiterals) {
		c.CodeActionProvider = &protocol.CodeActionOptions{
			CodeActionKinds: []protocol.CodeActionKind{quickFix, extract, fixAll, pinDialect},
		}
	}
	return &protocol.InitializeResult{
		Capabilities: c,
		ServerInfo:   protocol.ServerInfo{Name: "ipe-lsp", Version: protocol.NewOptional(version.String())},
	}, nil
}

func (s *server) initialized([]byte) (any, error) {
	if s.client.can("workspace.didChangeConfiguration.dynamicRegistration") {
		wanted := []protocol.Registration{{
			ID:              section,
			Method:          protocol.MethodWorkspaceDidChangeConfiguration,
			RegisterOptions: encode(map[string]string{"section": section}),
		}}
		s.ask(protocol.MethodClientRegisterCapability, &protocol.RegistrationParams{Registrations: wanted}, nil)
	}
	s.pullSettings()
	return nil, nil
}

func (s *server) shutdown([]byte) (any, error) {
	s.phase = shutDown
	clear(s.documents)
	return nil, nil
}
