package dap

import (
	"context"
	"sync"
	"time"
)

const (
	// mostQueued is how many bytes a program may write ahead of whoever shows them.
	// It bounds memory, and how much comes before the answer to a pause.
	mostQueued = 64 << 10
	// perMessage is what a message counts for beyond its text.
	perMessage = 256
	// patience is how long a closed outbox waits for a reader that takes nothing.
	patience = 2 * time.Second
)

// An outbox sends messages in order on a goroutine of its own, so that a slow reader never blocks a request.
type outbox[T any] struct {
	wake     chan struct{} // there is work
	progress chan struct{} // a message has gone; one goroutine at a time waits for that
	done     chan struct{} // closed once all is sent after close, or a send has failed

	mu     sync.Mutex // protects what follows
	queue  []queued[T]
	bytes  int
	closed bool
}

type queued[T any] struct {
	message T
	size    int
}

func newOutbox[T any](send func(T) error) *outbox[T] {
	o := &outbox[T]{wake: make(chan struct{}, 1), progress: make(chan struct{}, 1), done: make(chan struct{})}
	go func() {
		defer close(o.done)
		for range o.wake {
			batch, last := o.take()
			for _, q := range batch {
				if send(q.message) != nil {
					return
				}
				o.count(-q.size)
				nudge(o.progress)
			}
			if last {
				return
			}
		}
	}()
	return o
}

func nudge(c chan struct{}) {
	select {
	case c <- struct{}{}:
	default:
	}
}

func (o *outbox[T]) take() (batch []queued[T], last bool) {
	o.mu.Lock()
	defer o.mu.Unlock()
	batch, o.queue = o.queue, nil
	return batch, o.closed
}

func (o *outbox[T]) count(change int) int {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.bytes += change
	return o.bytes
}

// put queues a message that has some bytes of text. It never waits.
func (o *outbox[T]) put(message T, size int) {
	o.mu.Lock()
	defer o.mu.Unlock()
	o.queue = append(o.queue, queued[T]{message, size + perMessage})
	o.bytes += size + perMessage
	nudge(o.wake)
}

// throttle waits until there is room, or the context is cancelled. If the reader has gone, only the latter ends it.
func (o *outbox[T]) throttle(ctx context.Context) {
	for o.count(0) > mostQueued && ctx.Err() == nil {
		select {
		case <-o.progress:
		case <-ctx.Done():
		}
	}
}

// close waits until all is sent, for as long as the reader keeps taking it.
func (o *outbox[T]) close() {
	o.mu.Lock()
	o.closed = true
	o.mu.Unlock()
	for nudge(o.wake); ; {
		select {
		case <-o.progress:
		case <-o.done:
			return
		case <-time.After(patience):
			return
		}
	}
}
