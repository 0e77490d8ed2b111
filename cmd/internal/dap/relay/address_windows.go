package relay

import (
	"crypto/rand"
	"fmt"
	"net"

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
	return listener, address, err
}

func dial(address string) (net.Conn, error) { return winio.DialPipe(pipes+address, new(usualWait)) }
