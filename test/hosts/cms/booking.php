<?php
// A page as a CMS would write it. /kit uses the kit's fields; /native uses mt-field, and needs no script.
$path = parse_url($_SERVER['REQUEST_URI'], PHP_URL_PATH);
if (!in_array($path, ['/kit', '/native'])) return false;

session_start();
$token = $_SESSION['token'] ??= bin2hex(random_bytes(16));
$schema = [
    'type' => 'object',
    'additionalProperties' => false,
    'required' => ['guest', 'seats'],
    'properties' => [
        'guest' => [
            'type' => 'object',
            'required' => ['name', 'email'],
            'properties' => [
                'name' => ['type' => 'string', 'description' => 'Never </script> alone'],
                'email' => ['type' => 'string', 'format' => 'email'],
            ],
        ],
        'seats' => ['type' => 'integer', 'minimum' => 1],
        'days' => ['type' => 'array', 'items' => ['enum' => ['Saturday', 'Sunday']]],
    ],
];

$errors = [];
if ($_SERVER['REQUEST_METHOD'] === 'POST') {
    if (!hash_equals($token, $_POST['_token'] ?? '')) {
        http_response_code(403);
        exit('The token is wrong.');
    }
    if ($_POST['guest']['email'] === 'taken@example.com') $errors['guest.email'] = 'Already <b>booked</b>';
    if ((int) $_POST['seats'] < 1) $errors['seats'] = 'Book a seat or more';
    if (!$errors) {
        header('Content-Type: text/plain');
        exit(json_encode(array_diff_key($_POST, ['_token' => 0])));
    }
    http_response_code(422);
}

$fields = [
    ['guest.name', 'guest[name]', 'Name', $_POST['guest']['name'] ?? ''],
    ['guest.email', 'guest[email]', 'Email', $_POST['guest']['email'] ?? ''],
    ['seats', 'seats', 'Seats', $_POST['seats'] ?? ''],
];
$isChosen = fn($day) => in_array($day, $_POST['days'] ?? []);
$text = fn($value) => htmlspecialchars($value);
?>
<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Booking</title>
<link rel="stylesheet" href="/mortise/dist/cloak.css">
<script src="/mortise/dist/mortise.min.js"></script>

<mt-form names="brackets">
  <script type="application/json"><?= json_encode($schema, JSON_HEX_TAG) ?></script>
  <form method="post">
    <input type="hidden" name="_token" value="<?= $token ?>">
    <?php if ($path === '/kit'): ?>
      <?php foreach ($fields as [$key, , $label, $old]): ?>
        <mt-input name="<?= $key ?>" label="<?= $label ?>" value="<?= $text($old) ?>" error="<?= $text($errors[$key] ?? '') ?>"></mt-input>
      <?php endforeach ?>
      <mt-checkbox-group name="days" label="Days">
        <?php foreach (['Saturday', 'Sunday'] as $day): ?>
          <option <?= $isChosen($day) ? 'selected' : '' ?>><?= $day ?></option>
        <?php endforeach ?>
      </mt-checkbox-group>
      <mt-button name="intent" value="book">Book</mt-button>
    <?php else: ?>
      <?php foreach ($fields as [$key, $name, $label, $old]): ?>
        <mt-field>
          <label slot="label" for="<?= $key ?>"><?= $label ?></label>
          <input id="<?= $key ?>" name="<?= $name ?>" value="<?= $text($old) ?>">
          <?php if (isset($errors[$key])): ?><span slot="error"><?= $text($errors[$key]) ?></span><?php endif ?>
        </mt-field>
      <?php endforeach ?>
      <mt-field>
        <span slot="label">Days</span>
        <?php foreach (['Saturday', 'Sunday'] as $day): ?>
          <label><input type="checkbox" name="days[]" value="<?= $day ?>" <?= $isChosen($day) ? 'checked' : '' ?>> <?= $day ?></label>
        <?php endforeach ?>
      </mt-field>
      <button name="intent" value="book">Book</button>
    <?php endif ?>
  </form>
</mt-form>
