import { CHALLENGE_WORDS } from '../challenge/words.js';
import type { Wording } from './english.js';

export const GERMAN: Wording = {
  ...CHALLENGE_WORDS.de,
  cardNumber: 'Kartennummer',
  expiry: 'Ablaufdatum',
  cvv: 'Sicherheitscode',
  cardholderName: 'Name auf der Karte',
  optional: '{label} (optional)',
  acceptedCards: 'Akzeptierte Karten',
  moreCards: 'und weitere',
  country: 'Land oder Region',
  postalCode: 'Postleitzahl',
  zipCode: 'ZIP-Code',
  postalCodeRequired: 'Geben Sie die Postleitzahl ein.',
  postalCodeInvalid: 'Prüfen Sie die Postleitzahl.',
  zipCodeRequired: 'Geben Sie den ZIP-Code ein.',
  zipCodeInvalid: 'Prüfen Sie den ZIP-Code.',
  saveCard: 'Diese Karte für das nächste Mal speichern',
  pay: '{amount} bezahlen',
  processing: 'Wird verarbeitet…',
  confirming: 'Ihre Zahlung wird bestätigt. Bitte zahlen Sie nicht erneut.',
  loading: 'Das Zahlungsformular wird geladen…',
  paid: 'Zahlung abgeschlossen',
  savedCards: 'Bezahlen mit',
  newCard: 'Neue Karte',
  card: 'Karte',
  cardEnding: '{brand} mit den Endziffern {last4}',
  expires: 'Gültig bis {date}',
  expired: 'Abgelaufen {date}',
  remove: 'Entfernen',
  removeCard: '{card} entfernen',
  removeQuestion: 'Diese Karte entfernen?',
  keep: 'Behalten',
  notRemoved: 'Die Karte konnte nicht entfernt werden. Bitte versuchen Sie es erneut.',
  card_declined: 'Ihre Karte wurde abgelehnt. Bitte verwenden Sie eine andere Karte.',
  insufficient_funds:
    'Ihre Karte ist nicht ausreichend gedeckt. Bitte verwenden Sie eine andere Karte.',
  expired_card: 'Ihre Karte ist abgelaufen. Bitte verwenden Sie eine andere Karte.',
  incorrect_cvc: 'Der Sicherheitscode ist nicht korrekt.',
  invalid_card: 'Bitte prüfen Sie Ihre Kartendaten.',
  authentication_required:
    'Diese Karte erfordert eine Bestätigung, die hier nicht möglich ist. Bitte verwenden Sie eine andere Karte.',
  authentication_failed:
    'Ihre Bank konnte Ihre Identität nicht bestätigen. Es wurde nichts abgebucht. Bitte versuchen Sie es erneut oder verwenden Sie eine andere Karte.',
  authentication_cancelled:
    'Die Bestätigung wurde nicht abgeschlossen. Es wurde nichts abgebucht. Bitte versuchen Sie es erneut.',
  network_error:
    'Die Verbindung ist fehlgeschlagen. Bitte versuchen Sie es erneut: Es wird nicht doppelt abgebucht.',
  session_expired: 'Dieses Zahlungsformular ist abgelaufen. Bitte laden Sie die Seite neu.',
  total_changed:
    'Der Gesamtbetrag hat sich auf {amount} geändert. Es wurde nichts abgebucht. Bitte prüfen Sie ihn und zahlen Sie erneut.',
  order_taken:
    'Diese Bestellung wurde bereits in einem anderen Fenster bezahlt oder wird dort gerade bezahlt.',
  failed: 'Die Zahlung ist fehlgeschlagen. Bitte versuchen Sie es erneut.',
  unavailable: 'Das Zahlungsformular konnte nicht geladen werden. Bitte laden Sie die Seite neu.',
};
