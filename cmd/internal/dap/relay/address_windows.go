package relay

import (
	"crypto/rand"
	"fmt"
	"net"
	"os"

	"github.com/Microsoft/go-winio"
	"golang.org/x/sys/windows"
)

const (
	// pipes is where this machine's named pipes are. An address leaves it out, since the editor
	// types the address into a shell, and each shell has its own idea of backslashes.
	pipes = `\\.\pipe\`
	// onlyUser is a security descriptor that inherits nothing, and gives all access to one user.
	onlyUser = "D:P(A;;GA;;;%s)"
	// pipeBuffer lets a write return before the other end reads, as on a socket.
	pipeBuffer = 64 << 10
)

// listen opens a new address that only this user can dial, and only from this machine.
func listen() (listener net.Listener, address string, err error) {
	user, err := windows.GetCurrentProcessToken().GetTokenUser()
	if err != nil {
		return nil, "", err
	}
	address = "ipe-" + rand.Text()
	listener, err = winio.ListenPipe(pipes+address, &winio.PipeConfig{
		SecurityDescriptor: fmt.Sprintf(onlyUser, user.User.Sid),
		InputBufferSize:    pipeBuffer,
		OutputBufferSize:   pipeBuffer,
	})
	if err != nil {
		return nil, "", err
	}
	// The library holds the name with an instance of the pipe that it never reads. Windows lets
	// nobody into that one, but Wine gives it to the first caller, which must not be the relay.
	if decoy, err := os.OpenFile(pipes+address, os.O_RDWR, 0); err == nil {
		decoy.Close()
	}
	return listener, address, nil
}

func dial(address string) (net.Conn, error) { return winio.DialPipe(pipes+address, new(usualWait)) }
