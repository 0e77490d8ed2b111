package lsp

import (
	"unicode/utf16"

	"go.lsp.dev/protocol"
)

func (v view) hover(p *params) (any, error) {
	span, page := v.doc.Hover(v.offset(p.Position))
	if len(page) == 0 {
		return nil, nil
	}
	contents := v.markup(page, "textDocument.hover.contentFormat")
	return &protocol.Hover{Contents: contents, Range: new(v.rangeOf(span))}, nil
}

func (v view) signatureHelp(p *params) (any, error) {
	const capability = "textDocument.signatureHelp.signatureInformation."
	found := v.doc.Signature(v.offset(p.Position))
	if found == nil {
		return nil, nil
	}
	info := protocol.SignatureInformation{
		Label:         found.Name + "(",
		Documentation: v.documentation(found.Page, capability+"documentationFormat"),
	}
	length := func() uint32 { return uint32(len(utf16.Encode([]rune(info.Label)))) }
	for i, param := range found.Params {
		if i > 0 {
			info.Label += ", "
		}
		start := length()
		info.Label += v.say(param)
		var label protocol.ParameterInformationLabel = protocol.String(v.say(param))
		if v.client.can(capability + "parameterInformation.labelOffsetSupport") {
			label = protocol.ParameterInformationLabelTuple{start, length()}
		}
		info.Parameters = append(info.Parameters, protocol.ParameterInformation{Label: label})
	}
	info.Label += ")"
	return &protocol.SignatureHelp{
		Signatures:      []protocol.SignatureInformation{info},
		ActiveSignature: new(uint32(0)),
		ActiveParameter: protocol.NewNullable(uint32(found.Active)),
	}, nil
}
