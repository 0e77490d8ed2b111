package relay

import (
	"io"
	"strings"
	"testing"
)

func TestOnlyOneRelayWithTheSecretGetsIn(t *testing.T) {
	link, err := Listen()
	if err != nil {
		t.Fatal(err)
	}
	defer link.Close()
	// A caller that says nothing must not keep the relay out.
	silent, err := dial(link.Address)
	if err != nil {
		t.Fatal(err)
	}
	defer silent.Close()

	t.Setenv(SecretVariable, strings.ToLower(link.Secret))
	if status, _ := Run(link.Address, nil, io.Discard, io.Discard); status != statusCut || len(link.News) > 0 {
		t.Fatalf("a wrong secret gave the status %d, and %d pieces of news", status, len(link.News))
	}

	t.Setenv(SecretVariable, link.Secret)
	var shown strings.Builder
	exit := make(chan int)
	go func() {
		status, _ := Run(link.Address, strings.NewReader("año\r\n"), &shown, &shown)
		exit <- status
	}()
	if news := <-link.News; news != Connected {
		t.Fatalf("news %d", news)
	}
	if _, err := Run(link.Address, nil, io.Discard, io.Discard); err == nil {
		t.Error("a second relay got in")
	}
	for _, want := range []Line{{Text: "año"}, {Failure: io.EOF.Error()}} {
		if err := link.Send(Order{Stdout: []byte("?"), Read: true}); err != nil {
			t.Fatal(err)
		}
		if line := <-link.Lines; line != want {
			t.Errorf("read %+v, want %+v", line, want)
		}
	}
	if err := link.Send(Order{Exit: true, Status: 7}); err != nil {
		t.Fatal(err)
	}
	if status := <-exit; status != 7 || shown.String() != "??" {
		t.Errorf("status %d after %q", status, shown.String())
	}
}
