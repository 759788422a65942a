from dataclasses import dataclass
from typing import Any, Callable


@dataclass
class Task:
    #> callbacks name=body kind=variable declared=precise calls=0
    body: Callable[[int], None]


class Bus:
    def __init__(self):
        #> callbacks name=listeners kind=element declared=none calls=1
        self.listeners = {}
        self.idle: list[Callable[[], None]] = []

    #> callbacks name=listener evidence=forwarded category=complex
    def listen(self, topic, listener: Callable):
        self.listeners.setdefault(topic, []).append((listener, 1))

    #> callbacks name=job evidence=forwarded category=shorthand
    def when_idle(self, job: Callable):
        self.idle.append(job)

    #> callbacks name=body evidence=forwarded category=shorthand
    def spawn(self, body: Callable):
        return Task(body)

    def send(self, topic):
        for listener, _ in self.listeners[topic]:
            listener(topic=topic)


#> callbacks name=job evidence=signature category=paramspec
def soon(job: Callable[..., Any], *args): ...


#> callbacks name=job evidence=forwarded category=shorthand rule=forwarded
def later(job: Callable[..., Any]):
    soon(job)


#> callbacks name=job evidence=forwarded category=shorthand
def forwarding_comes_before_the_signature(bus: Bus, job: Callable[..., Any], *args):
    bus.when_idle(job)
