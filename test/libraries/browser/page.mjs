// Runs in the page: a login form in each framework, and the objects that its code could put into an error.
/* global document, window, indexedDB, Worker */
import * as kit from '../../support/kit.mjs';
import $ from 'jquery';
import { Component, createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as vue3 from 'vue';
import Vue2 from 'vue2';

const objects = {};
const keep = (name) => (value) => void (objects[name] = value);
const addContainer = () => document.body.appendChild(document.createElement('div'));

/** A form's state may have the keys of an error. */
const toState = (typed) => ({ name: typed, message: typed, errors: [typed], cause: typed, typed });

class Login extends Component {
  state = toState('');
  onChange = (event) => {
    objects.reactEvent = event;
    Object.assign(this, toState(event.target.value)).setState(toState(event.target.value));
  };
  render() {
    const props = { id: 'react', type: 'password', name: 'message', value: this.state.typed, onChange: this.onChange };
    objects.reactElement = createElement('input', { ...props, onKeyUp: keep('reactKeyEvent') });
    return createElement(
      'form',
      null,
      objects.reactElement,
      createElement('img', { onError: keep('reactImageEvent') }),
    );
  }
}
flushSync(() => createRoot(addContainer()).render(createElement(Login, { ref: keep('reactInstance') })));

function onInput(event) {
  Object.assign(this, toState(event.target.value));
}

objects.vue3Ref = vue3.ref();
objects.vue3Instance = vue3
  .createApp({
    data: () => toState(''),
    methods: { onInput },
    render() {
      objects.vue3Internals = vue3.getCurrentInstance();
      const props = { id: 'vue3', type: 'password', value: this.typed, onInput: this.onInput, ref: objects.vue3Ref };
      return (objects.vue3Node = vue3.h('input', props));
    },
  })
  .mount(addContainer());

objects.vue2Instance = new Vue2({
  data: () => toState(''),
  methods: { onInput },
  render(h) {
    const data = { attrs: { id: 'vue2', type: 'password' }, domProps: { value: this.typed } };
    return (objects.vue2Node = h('input', { ...data, on: { input: this.onInput } }));
  },
}).$mount(addContainer());

$('<input id="jquery" type="password">')
  .appendTo(document.body)
  .on('input', keep('jqueryEvent'))
  .on('refused', keep('jqueryTriggeredEvent'));

document.querySelector('#jquery').addEventListener('keydown', keep('nativeKeyEvent'));

const nextEvent = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve));

async function failInIndexedDB() {
  const opening = indexedDB.open('users');
  opening.onupgradeneeded = () => opening.result.createObjectStore('users');
  await nextEvent(opening, 'success');
  const transaction = opening.result.transaction('users', 'readwrite');
  const store = transaction.objectStore('users');
  store.add('first', 1);
  return Promise.all([nextEvent(store.add('second', 1), 'error'), nextEvent(transaction, 'abort')]);
}

/** Adds the objects that exist only once the user has typed. */
async function collect() {
  const input = document.querySelector('#react');
  $('#jquery').trigger('refused');
  const worker = new Worker('/worker.js');
  worker.onerror = (event) => event.preventDefault();
  const workerEvent = await nextEvent(worker, 'error');
  const [requestEvent, transactionEvent] = await failInIndexedDB();
  const image = document.querySelector('img');
  await nextEvent(Object.assign(image, { src: '/missing.png' }), 'error');
  Object.assign(objects, {
    input,
    form: input.form,
    link: Object.assign(document.createElement('a'), { href: `/login/${input.value}` }),
    text: document.createTextNode(input.value),
    document,
    window,
    nodeList: document.querySelectorAll('#react, #vue3'),
    formControls: input.form.elements,
    jqueryCollection: $('body').find('#jquery'),
    reactFiber: input[Object.keys(input).find((key) => key.startsWith('__reactFiber'))],
    workerEvent,
    requestEvent,
    transactionEvent,
  });
}

Object.assign(window, { kit, objects, collect });
