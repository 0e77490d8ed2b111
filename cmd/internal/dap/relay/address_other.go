//go:build !windows

package relay

import (
	"errors"
	"net"
	"os"
	"path/filepath"
)

// longestTempDir leaves room in the 104 bytes that the path of a socket may have.
const longestTempDir = 80

// A socket is a Unix socket in a folder that only its user can enter, and that goes with it.
type socket struct {
	net.Listener
	folder string
}

// listen opens a new address that only this user can dial.
func listen() (listener net.Listener, address string, err error) {
	parent := os.TempDir()
	if len(parent) > longestTempDir {
		parent = "/tmp"
	}
	folder, err := os.MkdirTemp(parent, "ipe-")
	if err != nil {
		return nil, "", err
	}
	address = filepath.Join(folder, "link")
	listener, err = net.Listen("unix", address)
	if err != nil {
		return nil, "", errors.Join(err, os.Remove(folder))
	}
	return socket{listener, folder}, address, nil
}

func (s socket) Close() error { return errors.Join(s.Listener.Close(), os.RemoveAll(s.folder)) }

func dial(address string) (net.Conn, error) { return net.Dial("unix", address) }
