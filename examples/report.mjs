// One failure, as the console prints it and as formatError does.
import { createServer } from 'node:http';
import { ErrorWithCause, formatError } from 'causekit';

async function charge(url) {
  try {
    await fetch(url);
  } catch (cause) {
    throw new ErrorWithCause('could not charge the card', { cause, info: { orderId: 812 } });
  }
}

const server = createServer().listen(0, '127.0.0.1', () => {
  const url = `http://127.0.0.1:${server.address().port}`;
  server.close(async () => {
    try {
      await charge(url);
    } catch (err) {
      console.log(err);
      console.log('\n' + formatError(err, { color: process.stdout.isTTY }));
    }
  });
});
